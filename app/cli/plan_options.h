#pragma once

#include "common/arguments.h"
#include "plans/form.h"

namespace tapeyard::cli {

/// The arguments of a planner: an option for each of its fields.
class PlanOptions : public Arguments {
public:
    explicit PlanOptions(std::vector<plans::Field> fields) : fields_(std::move(fields))
    {
        for (const plans::Field& field : fields_)
            addOption({field.key, field.help, field.kind, field.fallback});
    }

    plans::Form form() const
    {
        plans::Form filled(fields_, plans::Form::Naming::ByOption);
        for (const plans::Field& field : fields_) {
            if (isSet(field.key))
                filled.set(field.key, value(field.key));
        }
        return filled;
    }

private:
    std::vector<plans::Field> fields_;
};

} // namespace tapeyard::cli
