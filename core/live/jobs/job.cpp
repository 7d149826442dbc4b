#include "live/jobs/job.h"

#include "live/data/data_path.h"
#include "live/jobs/job_words.h"
#include "live/jobs/steps.h"
#include "tape/sha256.h"

#include <QDir>

namespace tapeyard::live {

struct Job::Shared {
    TaskQueue<> inbox;
    std::atomic<bool> cancelled = false;
    std::atomic<std::int64_t> bytesMoved = 0;

    std::mutex mutex;
    JobStatus status;

    template <typename Change>
    void update(const Change& change)
    {
        const std::scoped_lock lock(mutex);
        change(status);
    }
};

Job::Job(const Library& library, stored::Job record, const QStringList& operands)
    : library_(library), record_(std::move(record)),
      wish_(JobWords::job(JobWords::kindNamed(record_.kind).value(), operands, record_.options)),
      isResumed_(record_.key), databasePath_(library.picture.hardware().state),
      scratchFolder_(scratchFolder(library.picture.hardware())), format_(library.picture.site().cassette()),
      shared_(std::make_shared<Shared>())
{
    shared_->status = JobWords::status(record_);
    thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

Job::~Job() = default;

Time Job::now()
{
    return Time(std::chrono::duration_cast<Duration>(std::chrono::system_clock::now().time_since_epoch()));
}

JobStatus Job::status() const
{
    JobStatus copy;
    shared_->update([&](const JobStatus& status) { copy = status; });
    if (!copy.hasEnded()) {
        // What had to be read or written twice has been counted twice.
        copy.bytesDone += {shared_->bytesMoved};
        if (copy.bytesTotal > Bytes{})
            copy.bytesDone = std::min(copy.bytesDone, copy.bytesTotal);
    }
    return copy;
}

Job::Staging Job::clearStaging() const
{
    QDir folder(stagingFolder());
    folder.removeRecursively();
    if (!folder.mkpath("."))
        throw tape::TapeError(tape::Problem::Disk, tr("%1 cannot be made; see cache.folder").arg(folder.path()));
    return {folder.path(), scratchRoomIn(folder.path())};
}

void Job::giveTurn()
{
    shared_->inbox.post([this] { hasTurn_ = true; });
}

void Job::cancel()
{
    shared_->cancelled = true;
    thread_.request_stop();
}

void Job::run(const std::stop_token& stop)
{
    stop_ = stop;
    const Trouble trouble = troubleOf([this] {
        begin();
        carryOut(*this);
    });
    if (const Trouble unsaved = troubleOf([&] { conclude(trouble); })) {
        shared_->update([&](JobStatus& status) {
            status.state = JobStatus::State::Failed;
            status.problems.push_back({{}, trouble.value_or(*unsaved).message()});
            status.activity = JobWords::outcome(status);
        });
    }
    QDir(stagingFolder()).removeRecursively();
    findings_["notes"] = notes_;
    ending_.set_value();
    library_.mailbox.post([] {});
}

void Job::begin()
{
    JobQueue queue(database_.emplace(databasePath_));
    if (!isResumed_) {
        queue.prune(now() - 90 * oneDay);
        record_.key = queue.add(record_, {});
    }
    shared_->update([this](JobStatus& status) {
        status.id = record_.key.value;
        status.state = JobStatus::State::Running;
    });
    if (!isResumed_) {
        setActivity(tr("Listing what is to be done."));
        std::vector<stored::JobItem> items = listItems(*this);
        queue.addItems(record_.key, items);
    }

    JobStatus listed = JobWords::status(queue, record_);
    listed.state = JobStatus::State::Queued;
    listed.activity = tr("Waiting for an earlier job.");
    shared_->update([&](JobStatus& status) { status = listed; });
    while (!hasTurn_)
        awaitNews();
    shared_->update([](JobStatus& status) {
        status.state = JobStatus::State::Running;
        status.activity.clear();
    });
}

void Job::conclude(const Trouble& trouble)
{
    JobQueue queue(database());
    if (shared_->cancelled) {
        queue.cancel(record_.key);
    } else if (stop_.stop_requested()) {
        return;
    } else if (trouble) {
        database().transaction([&] {
            for (const stored::JobItem& item : queue.items(record_.key, stored::ItemState::Waiting))
                queue.setState(item.key, stored::ItemState::Failed, trouble->message());
        });
    }

    JobStatus ended = JobWords::status(queue, record_);
    if (trouble && !shared_->cancelled && ended.filesFailed == 0) {
        ended.state = JobStatus::State::Failed;
        ended.problems.push_back({{}, trouble->message()});
    }
    ended.problems.insert(ended.problems.end(), complaints_.begin(), complaints_.end());
    ended.problems.resize(std::min<std::size_t>(ended.problems.size(), JobStatus::mostProblems));
    ended.activity = JobWords::outcome(ended);
    shared_->update([&](JobStatus& status) { status = ended; });
}

std::vector<stored::JobItem> Job::nextItems(int most)
{
    observer().checkStop();
    return JobQueue(database()).items(record_.key, stored::ItemState::Waiting, {}, most);
}

void Job::succeed(const stored::JobItem& item, const QString& remark)
{
    JobQueue(database()).setState(item.key, stored::ItemState::Done);
    shared_->update([](JobStatus& status) { ++status.filesDone; });
    if (!remark.isEmpty())
        note(tape::readable(item.subject), remark);
}

void Job::fail(const stored::JobItem& item, const QString& cause)
{
    JobQueue(database()).setState(item.key, stored::ItemState::Failed, cause);
    shared_->update([&](JobStatus& status) {
        if (++status.filesFailed <= JobStatus::mostProblems)
            status.problems.push_back({tape::readable(item.subject), cause});
    });
}

void Job::complain(const QString& name, const QString& cause)
{
    if (complaints_.size() < JobStatus::mostProblems)
        complaints_.push_back({name, cause});
}

void Job::note(const QString& name, const QString& text)
{
    constexpr int mostNotes = 10'000;
    if (notes_.size() < mostNotes)
        notes_ << QJsonObject{{"name", name}, {"text", text}};
}

void Job::setActivity(const QString& text)
{
    shared_->update([&](JobStatus& status) { status.activity = text; });
}

tape::Observer Job::observer(double share) const
{
    return {[shared = shared_, share](const tape::Name& /*name*/, Bytes more) {
                shared->bytesMoved += std::llround(share * static_cast<double>(more.count));
            },
            stop_};
}

void Job::awaitNews()
{
    const std::vector<TaskQueue<>::Task> news = shared_->inbox.take(stop_);
    const auto takeAll = [&news] {
        for (const auto& task : news)
            task();
    };
    // However many files have arrived meanwhile, the disk is waited for once.
    if (news.size() > 1)
        database().transaction(takeAll);
    else
        takeAll();
    observer().checkStop();
}

bool Job::finds(const tape::FileInfo& file, const QByteArray& path) const
{
    QFile input(QFile::decodeName(path));
    if (!input.open(QIODevice::ReadOnly) || input.size() != file.size.count)
        return false;
    tape::Sha256 hash;
    for (QByteArray piece; !(piece = input.read(tape::blockSize.count)).isEmpty(); observer().checkStop())
        hash.add(piece);
    return hash.finish() == file.sha256;
}

std::vector<Job::Present> Job::survey()
{
    const auto answer = std::make_shared<std::optional<std::vector<Present>>>();
    const auto look = [library = library_, shared = shared_, answer] {
        const Yard& yard = library.picture.yard();
        std::vector<Present> found;
        for (const CassetteId id : yard.cassettes.ids()) {
            const ArchiverId archiver = library.picture.site().archiverOf(library.picture.physicalPlace(id));
            if (!archiver || yard.cassettes[id].cleaning)
                continue;
            const std::optional<Obstacle> obstacle = library.data.reach().obstacleTo(library.picture.barcodeOf(id));
            found.push_back({library.picture.barcodeOf(id), !obstacle || obstacle->passes,
                             static_cast<bool>(yard.cassettes[id].place.drive()), archiver,
                             yard.archivers[archiver].heatPerDrive()});
        }
        shared->inbox.post([answer, found] { *answer = found; });
    };
    library_.mailbox.post([&data = library_.data, look] { data.whenRead(look); });
    while (!*answer)
        awaitNews();
    return **answer;
}

void Job::submit(std::vector<Ticket> tickets)
{
    for (Ticket& ticket : tickets) {
        ticket.job = record_.key;
        ticket.done = [shared = shared_, done = std::move(ticket.done)](const TicketResult& result) {
            shared->inbox.post([done, result] { done(result); });
        };
    }
    library_.mailbox.post(
        [&data = library_.data, stop = stop_, tickets = std::make_shared<std::vector<Ticket>>(std::move(tickets))] {
            if (!stop.stop_requested())
                data.submit(std::move(*tickets));
        });
}

std::optional<QString> Job::visit(Visit visit, bool mayWait)
{
    struct Handover {
        std::mutex working;
        bool abandoned = false;
        bool ran = false;
        std::exception_ptr thrown;
        std::optional<TicketResult> result;
    };
    const auto handover = std::make_shared<Handover>();
    visit.work = [handover, work = std::move(visit.work)](tape::MountedTape& tape) {
        const std::scoped_lock lock(handover->working);
        if (handover->abandoned)
            return;
        handover->ran = true;
        try {
            work(tape);
        } catch (...) {
            handover->thrown = std::current_exception();
        }
    };
    submit({{std::move(visit), mayWait && waits(),
             [handover](const TicketResult& result) { handover->result = result; }}});
    while (!handover->result && !stop_.stop_requested()) {
        for (const auto& task : shared_->inbox.take(stop_))
            task();
    }

    // The work refers to this thread's stack, so it must have ended, or never begin.
    const std::scoped_lock lock(handover->working);
    handover->abandoned = true;
    if (handover->thrown)
        std::rethrow_exception(handover->thrown);
    if (handover->ran)
        return {};
    observer().checkStop();
    return handover->result.value().trouble.value().message();
}

} // namespace tapeyard::live
