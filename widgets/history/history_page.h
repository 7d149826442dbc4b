#pragma once

#include "widgets/shared/list_page.h"

#include <QElapsedTimer>

class QComboBox;

namespace tapeyard {

class Background;
class ListView;

/// The History screen: the log of moves, actions and alarms.
class HistoryPage : public ListPage {
    Q_OBJECT

public:
    static constexpr bool searchTakesBarcodes = true;

    explicit HistoryPage(Desk& desk, QWidget* parent = nullptr);

    QAction* exportAction() const { return export_; }
    /// Writes every entry that the filter lets through.
    void exportTo(const QString& path);

protected:
    void refresh() override;

private:
    ListView* makeList();
    /// Throws an InputError.
    LogFilter filter() const;
    void search();
    void take(std::vector<LogEntry> entries);
    void refreshActions();

    std::vector<LogEntry> entries_;
    Calendar calendar_;
    Background* searching_;
    Background* exporting_;
    QAction* export_;
    QAction* show_;
    QComboBox* kind_;
    QLineEdit* until_;
    ListView* list_;
    QTimer typing_;
    QElapsedTimer sinceSearch_;
    qint64 searchMilliseconds_ = 0;
};

} // namespace tapeyard
