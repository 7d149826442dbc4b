#pragma once

#include "store/catalogue_records.h"
#include "store/state_database.h"

#include <QJsonObject>

namespace tapeyard {

namespace stored {

using JobKey = Key<struct JobKeyTag>;
using ItemKey = Key<struct ItemKeyTag>;

/// Nothing is stored as running: after a restart, whatever was not finished is simply waiting.
enum class ItemState { Waiting, Done, Failed, Cancelled };

struct JobItem {
    ItemKey key;        ///< Given by the queue.
    QByteArray subject; ///< A file's name, or a barcode.
    QByteArray path;    ///< On disk, if the job needs one for each item.
    FileKey file;       ///< The version that is meant, if any.
    Bytes size;
    ItemState state = ItemState::Waiting;
    QString error;
};

struct Job {
    JobKey key;   ///< Given by the queue.
    QString kind; ///< A keyword of the command line, such as "recall"; never translated.
    QString who;
    Time at;
    QJsonObject options;
};

struct JobTally {
    std::int64_t items = 0;
    Bytes size;
};

} // namespace stored

/// Work that outlasts a restart. Each call that writes is one transaction. Throws StoreError.
class JobQueue {
public:
    explicit JobQueue(StateDatabase& database) : database_(database) {}

    stored::JobKey add(const stored::Job& job, const std::vector<stored::JobItem>& items);
    /// For a job that was added with none. Fills in their keys.
    void addItems(stored::JobKey job, std::vector<stored::JobItem>& items);
    /// Those with an item that is waiting, oldest first.
    std::vector<stored::Job> open();
    /// Newest first.
    std::vector<stored::Job> recent(int most);
    /// In the order in which they were added. To go on, pass the last key as `after`.
    std::vector<stored::JobItem> items(stored::JobKey job, stored::ItemState state, stored::ItemKey after = {},
                                       int most = -1);
    stored::JobTally tally(stored::JobKey job, stored::ItemState state);

    void setState(stored::ItemKey item, stored::ItemState state, const QString& error = {});
    /// Whatever is still waiting.
    void cancel(stored::JobKey job);
    /// Forgets the finished jobs that were added before then.
    void prune(Time before);

private:
    std::vector<stored::Job> jobs(const char* sql, std::initializer_list<QVariant> values);

    StateDatabase& database_;
};

} // namespace tapeyard
