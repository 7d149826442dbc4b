#pragma once

#include "live/data/ticket.h"
#include "live/errands.h"
#include "store/file_catalogue.h"

#include <QJsonArray>

#include <future>

namespace tapeyard::live {

class DataPath;
class Picture;

/// One job, on a thread of its own, so that its steps can be written one after another and may block. All that it
/// achieves is in the database at once: a job that is killed goes on with the items that are still waiting.
///
/// A Visit's work may use the job's database, since the job's thread waits meanwhile.
class Job {
    Q_DECLARE_TR_FUNCTIONS(Job)

public:
    /// A cassette that is in the library.
    struct Present {
        QString barcode;
        bool reachable = false;
        bool mounted = false;
        ArchiverId archiver;
        HeatScore archiverHeat;
    };

    struct Staging {
        QString folder;
        Bytes room;
    };

    /// Only on the site's thread may these be used.
    struct Library {
        Mailbox& mailbox;
        Picture& picture;
        DataPath& data;
    };

    /// A record with a key is resumed, and needs no operands.
    Job(const Library& library, stored::Job record, const QStringList& operands);
    ~Job();
    Q_DISABLE_COPY_MOVE(Job)

    // For the site's thread.
    JobKind kind() const { return wish_.kind; }
    JobStatus status() const;
    /// It lists its items at once, but begins on them only after this.
    void giveTurn();
    void cancel();
    /// Ends it, and leaves what is not done for the next program.
    void suspend() { thread_.request_stop(); }
    bool awaitEnd(std::chrono::steady_clock::time_point deadline) const
    {
        return ended_.wait_until(deadline) == std::future_status::ready;
    }
    bool hasEnded() const { return awaitEnd({}); }
    /// What it has to say beyond its status, once it has ended.
    const QJsonObject& findings() const { return findings_; }

    // For the job's own steps. Those that wait throw a TapeError if it is stopped.
    const StartJob& wish() const { return wish_; }
    const stored::Job& record() const { return record_; }
    bool isResumed() const { return isResumed_; }
    bool waits() const { return record_.options.value("waits").toBool(); }
    const CassetteFormat& format() const { return format_; }
    /// Empties the folder for files on their way, and says how much may be put there at once.
    Staging clearStaging() const;
    static QString stagingFolderIn(const QString& scratch, stored::JobKey job)
    {
        return scratch + "/staging-" + QString::number(job.value);
    }
    /// Who asked, without the program.
    QString user() const { return record_.who.section(u' ', 0, 0); }
    StateDatabase& database() { return database_.value(); }
    FileCatalogue catalogue() { return FileCatalogue(database()); }
    static Time now();

    /// The next that are waiting.
    std::vector<stored::JobItem> nextItems(int most);
    void succeed(const stored::JobItem& item, const QString& remark = {});
    void fail(const stored::JobItem& item, const QString& cause);
    /// For a problem that is no item's own.
    void complain(const QString& name, const QString& cause);
    /// For what is worth knowing, and no failure.
    void note(const QString& name, const QString& text);
    void count(const QString& finding, int more = 1)
    {
        findings_[finding] = findings_.value(finding).toInteger() + more;
    }
    void setActivity(const QString& text);
    /// Counts `share` of each byte as progress.
    tape::Observer observer(double share = 1) const;

    /// Whether this file's bytes are at the path.
    bool finds(const tape::FileInfo& file, const QByteArray& path) const;

    std::vector<Present> survey();
    /// Throws what the work threw. Returns why the cassette could not be mounted, if it could not.
    [[nodiscard]] std::optional<QString> visit(Visit visit, bool mayWait = true);
    /// Each ticket's `done` is called from awaitNews().
    void submit(std::vector<Ticket> tickets);
    void awaitNews();

private:
    struct Shared;

    QString stagingFolder() const { return stagingFolderIn(scratchFolder_, record_.key); }
    void run(const std::stop_token& stop);
    void begin();
    void conclude(const Trouble& trouble);

    Library library_;
    stored::Job record_;
    StartJob wish_;
    bool isResumed_;
    QString databasePath_;
    QString scratchFolder_;
    CassetteFormat format_;
    std::shared_ptr<Shared> shared_; ///< Outlasts the job in the hands of tickets.

    std::optional<StateDatabase> database_;
    std::stop_token stop_;
    bool hasTurn_ = false;
    std::vector<JobStatus::Problem> complaints_;
    QJsonArray notes_;
    QJsonObject findings_;

    std::promise<void> ending_;
    std::future<void> ended_ = ending_.get_future();
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard::live
