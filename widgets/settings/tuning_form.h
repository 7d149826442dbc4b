#pragma once

#include "site/tuning.h"

#include <QObject>

class QWidget;

namespace tapeyard {

/// The fields for what can be changed while a site runs, on two pages.
class TuningForm : public QObject {
    Q_OBJECT

public:
    TuningForm(const Tuning& tuning, QObject* parent);

    /// The caller takes them over.
    QWidget* policyPage() const { return policyPage_; }
    QWidget* limitsPage() const { return limitsPage_; }
    /// Throws an InputError that names the field.
    Tuning::Keys changes() const;

signals:
    void edited();

private:
    struct Field {
        const char* key;
        QString label;
        QString help;
    };

    QWidget* makePage(const QList<Field>& fields);
    QWidget* makeEditor(const QString& key);
    void show(const Tuning::Keys& keys);

    Tuning tuning_;
    std::map<QString, QWidget*> editors_;
    std::map<QString, QString> labels_;
    QWidget* policyPage_;
    QWidget* limitsPage_;
};

} // namespace tapeyard
