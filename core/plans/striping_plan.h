#pragma once

#include "layout/striping.h"
#include "plans/form.h"

#include <QJsonObject>

namespace tapeyard::plans {

class StripingPlan {
    Q_DECLARE_TR_FUNCTIONS(StripingPlan)

public:
    static std::vector<Field> fields();

    /// Throws an InputError.
    explicit StripingPlan(const Form& form);

    const layout::Striping& striping() const { return striping_; }
    /// Each a name and a value.
    QList<QStringList> figures() const;
    QJsonObject json() const;
    /// The order of the fragments on tape, as CSV.
    void writeOrder(const std::function<void(QByteArrayView)>& write) const;

private:
    layout::Striping striping_;
    std::int64_t subobjects_ = 0;
};

} // namespace tapeyard::plans
