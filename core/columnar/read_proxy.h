#pragma once

#include "columnar/assembly.h"
#include "columnar/datasets.h"

#include <condition_variable>

namespace tapeyard::columnar {

/// Iizawa's read proxy. Readers wait in it for pieces; one other thread takes what they want as a pass, has that
/// fetched into the folder, and says when it has ended.
class ReadProxy {
public:
    struct Options {
        QByteArray folder;
        Bytes room; ///< What the folder may hold. The pieces that readers are waiting for may pass it.
        QStringList columns;
        Duration gather = 250ms; ///< A pass begins once no reader has wanted a further piece for so long.
    };

    /// Throws an InputError if there is no such dataset or column.
    ReadProxy(StateDatabase& database, const QString& dataset, const Options& options);

    const Dataset& dataset() const { return dataset_; }

    // For the readers' threads.
    std::unique_ptr<Assembly> open(const ListedFile& file);
    /// Nothing if a piece could not be fetched, or if `givesUp`, which is asked now and then.
    std::optional<QByteArray> read(const Assembly& file, Bytes offset, Bytes length,
                                   const std::function<bool()>& givesUp);

    // For the thread that fetches.
    /// The names of the pieces to fetch now; usually none.
    QStringList beginPass();
    /// Lets go the readers whose pieces have arrived.
    void look();
    /// What has not arrived has failed.
    void endPass();
    /// Every read that needs the tape fails from now on.
    void close();

private:
    using Clock = std::chrono::steady_clock;

    struct Entry {
        enum class State { Absent, Wanted, Coming, Present } state = State::Absent;
        int readers = 0;
        int failures = 0;
        Clock::time_point lastUse;
    };

    using Key = std::pair<const Wrap*, PieceId>;

    void want(const Key& key);
    void addTheSameColumns(Bytes& size);
    void evictFor(Bytes size);
    QByteArray pathOf(const Key& key) const { return options_.folder + '/' + key.first->nameOf(key.second); }
    static Bytes sizeOf(const Key& key) { return key.first->pieces[key.second].size; }

    Datasets datasets_;
    Dataset dataset_;
    Options options_;
    Selection selection_;
    std::map<const Wrap*, QString> volumeOf_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::map<Key, Entry> entries_;
    std::vector<Key> wanted_;
    std::vector<Key> coming_;
    std::set<std::pair<QString, QString>> wantedColumns_; ///< With the volume on which a reader wants each.
    Clock::time_point firstWish_;
    Clock::time_point lastWish_;
    Bytes held_;
    bool closed_ = false;
};

} // namespace tapeyard::columnar
