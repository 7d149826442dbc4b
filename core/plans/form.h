#pragma once

#include "input/input_error.h"

#include <map>

/// The planners as people use them: what is typed in, and what is shown. The screen and the command line share them.
namespace tapeyard::plans {

struct Field {
    QString key; ///< The option's name.
    QString label;
    QString help;
    QString kind;     ///< Such as DURATION.
    QString fallback; ///< What counts if nothing is given.
    QString example;  ///< The paper's.
};

/// What was typed for some fields.
class Form {
    Q_DECLARE_TR_FUNCTIONS(Form)

public:
    /// How an error names a field.
    enum class Naming { ByOption, ByLabel };

    Form(std::vector<Field> fields, Naming naming) : fields_(std::move(fields)), naming_(naming) {}

    void set(const QString& key, const QString& text) { texts_[key] = text; }
    bool has(const QString& key) const { return texts_.contains(key); }

    /// Returns `convert(text)`. Throws an InputError that names the field.
    template <typename Convert>
    auto take(const QString& key, Convert convert) const
    {
        return located(placeOf(key), [&] { return convert(textOf(key)); });
    }

    QString placeOf(const QString& key) const;

    static double numberWithin(std::string_view text, double least, double most);

private:
    const Field& field(const QString& key) const;
    std::string textOf(const QString& key) const;

    std::vector<Field> fields_;
    Naming naming_;
    std::map<QString, QString> texts_;
};

} // namespace tapeyard::plans
