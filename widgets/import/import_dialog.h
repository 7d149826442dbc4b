#pragma once

#include "trace/trace_preview.h"
#include "widgets/shared/background_job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QTableWidget;

namespace tapeyard {

/// Shows the first rows of a trace with a guess at what each column holds, and lets the operator correct that and
/// settle what the file leaves open.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    using Chosen = std::function<void(const TraceInput&)>;

    /// Both return at once, and call back if the operator agrees. `warning` is shown above the rows.
    static void review(QWidget* parent, const TraceInput& input, const QString& warning, const Chosen& chosen);
    /// `remark` says what will become of the trace.
    static void chooseFiles(QWidget* parent, const QString& folder, const Chosen& chosen, const QString& remark = {});

    TraceInput input() const;

private:
    ImportDialog(TraceInput input, const QString& warning, QWidget* parent);

    QLayout* makeOptions();
    void check();
    void present(TracePreview preview);
    void fillTable();
    QComboBox* makeChoice(int column);
    QString verdict() const;

    TraceInput input_; ///< Its columns stay as they came until the operator changes one.
    TracePreview preview_;
    QLabel* summary_;
    QTableWidget* table_;
    QList<QComboBox*> choices_;
    QComboBox* dates_;
    QComboBox* zone_;
    QComboBox* decimal_;
    QComboBox* encoding_;
    QCheckBox* skip_;
    QLabel* verdict_;
    QLabel* options_;
    QPushButton* open_ = nullptr;
    BackgroundJob<TracePreview> job_;
};

} // namespace tapeyard
