#pragma once

#include "widgets/cassettes/cassette_rows.h"
#include "widgets/shared/list_page.h"

#include <QElapsedTimer>

namespace tapeyard {

class Background;
class FloorActions;
class ListView;

/// The Cassettes screen: a table whose selection is the Floor's.
class CassettesPage : public ListPage {
    Q_OBJECT

public:
    static constexpr bool searchTakesBarcodes = true;

    CassettesPage(Desk& desk, const FloorActions& floorActions, const QList<QAction*>& bulkActions,
                  QWidget* parent = nullptr);

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;

private:
    ListView* makeList();
    QString stateOf(CassetteId id) const;
    /// Filters and sorts anew, off the window's thread.
    void requery();
    void takeRows(std::vector<CassetteId> rows);
    void takeSelection();
    void showSelection();
    void selectFirst();
    void describe();

    SnapshotPtr shown_;
    std::map<CassetteId, CassetteTrouble> troubles_;
    CassetteQuery query_;
    std::vector<CassetteId> rows_;
    QElapsedTimer sinceQuery_;
    bool selectsFirst_ = false;
    bool filterChanged_ = false;
    bool choosing_ = false;
    Background* querying_;
    QAction* show_;
    ListView* list_;
};

} // namespace tapeyard
