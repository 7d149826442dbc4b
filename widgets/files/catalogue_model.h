#pragma once

#include "control/task_queue.h"
#include "store/catalogue_records.h"

#include <QAbstractTableModel>

#include <atomic>
#include <thread>

namespace tapeyard {

/// The files of a live site's catalogue whose names hold a text. They are fetched a page at a time, on another thread.
class CatalogueModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Row {
        tape::FileInfo file; ///< Its newest version.
        std::vector<stored::Copy> copies;
        std::vector<tape::FileInfo> versions; ///< Newest first.
    };

    explicit CatalogueModel(QObject* parent = nullptr);

    /// An empty `database` lists nothing.
    void search(const QString& database, const QString& text);
    const Row& rowAt(int row) const { return rows_[row]; }
    bool isSearching() const { return fetching_; }
    std::int64_t nameCount() const { return names_; }
    const QString& problem() const { return problem_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool canFetchMore(const QModelIndex& parent) const override;
    void fetchMore(const QModelIndex& parent) override;

signals:
    void pageArrived();

private:
    enum Column { Name, Size, Version, Archived, Copies, ColumnCount };

    struct Query {
        int number = 0;
        QString database;
        QString text;
        qlonglong from = 0;
    };

    struct Page {
        std::vector<Row> rows;
        std::optional<qlonglong> next;
        std::int64_t names = 0;
        QString problem;
    };

    class Reader;

    void take(const Page& page);
    QString describeCopies(const Row& row, const QString& separator) const;

    std::vector<Row> rows_;
    Query query_;
    bool hasMore_ = false;
    bool fetching_ = false;
    std::int64_t names_ = 0;
    QString problem_;
    std::atomic<int> wanted_ = 0; ///< The work for any other query is dropped.
    TaskQueue<Reader&> tasks_;
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard
