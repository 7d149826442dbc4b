#pragma once

#include "layout/query_trial.h"
#include "plans/catalogue_shares.h"
#include "plans/form.h"

#include <QJsonObject>

namespace tapeyard::plans {

class SecondLayoutPlan {
    Q_DECLARE_TR_FUNCTIONS(SecondLayoutPlan)

public:
    enum class Way { WithinBudget, FirstFew, SafetyCopy };

    static std::vector<Field> fields();
    static QString percent(double share);

    /// A catalogue gives the shares, and the figures that the form does not. Throws an InputError.
    SecondLayoutPlan(const Form& form, Way way, const std::optional<CatalogueShares>& catalogue);

    /// False if its queries are too long for that.
    bool simulate();

    const layout::SecondLayout& model() const { return model_; }
    const layout::SecondLayout::Choice& chosen() const { return chosen_; }
    layout::SecondLayout::Outcome outcome() const;
    const std::optional<layout::QueryTrial>& trial() const { return trial_; }
    QString nameOf(layout::CategoryId category) const;
    QStringList chosenNames() const;

    /// A header, and a row for each category.
    QList<QStringList> table() const;
    QStringList sentences() const;
    QJsonObject json() const;

private:
    layout::SecondLayout model_;
    Way way_;
    QStringList names_;
    layout::SecondLayout::Choice chosen_;
    std::optional<layout::QueryTrial> trial_;
};

} // namespace tapeyard::plans
