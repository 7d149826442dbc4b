#include "live/jobs/jobs.h"
#include "columnar/datasets.h"

#include "live/jobs/job_words.h"
#include "scsi/barcode.h"

#include <QDir>

#include <ranges>

namespace tapeyard::live {

namespace {

using JobState = JobStatus::State;

/// Jobs of one lane take turns, so that versions follow the order of asking, and no file is copied twice.
std::optional<JobKind> laneOf(JobKind kind)
{
    if (kind == JobKind::Replicate || kind == JobKind::Evacuate || kind == JobKind::Regroup)
        return JobKind::Replicate;
    return kind == JobKind::Archive || kind == JobKind::WriteColumns ? std::optional(JobKind::Archive) : std::nullopt;
}

} // namespace

Jobs::Jobs(const Plant& plant, DataPath& data) : plant_(plant), data_(data), clerk_(plant.mailbox) {}

Jobs::~Jobs()
{
    for (const Active& active : active_)
        active.job->suspend();
    // A drive can take hours to wind, and a job cannot end while a drive works for it.
    const auto deadline = std::chrono::steady_clock::now() + 3s;
    if (!std::ranges::all_of(active_, [&](const Active& active) { return active.job->awaitEnd(deadline); }))
        plant_.drives.interrupt();
}

std::optional<QString> Jobs::objectionTo(const StartJob& wish)
{
    const bool isColumnar = JobStatus{.kind = wish.kind}.isColumnar();
    const bool takesAll = wish.kind == JobKind::Verify || wish.kind == JobKind::Rebuild ||
                          wish.kind == JobKind::ReadColumns ||
                          (wish.kind == JobKind::Recall && !wish.category.isEmpty());
    if ((wish.operands.isEmpty() && !takesAll) || wish.operands.contains(QString()))
        return tr("A name is missing or empty.");
    if ((wish.kind == JobKind::Archive || wish.kind == JobKind::Recall || isColumnar) &&
        (wish.folder.isEmpty() || !QDir::isAbsolutePath(wish.folder)))
        return tr("The folder must be given by its whole path.");
    if (!wish.forcedBarcode.isEmpty() && wish.operands != QStringList{wish.forcedBarcode})
        return tr(
            "Forcing destroys all that a cassette holds. It takes one cassette, and the same barcode typed again.");
    if (wish.version && *wish.version < 1)
        return tr("Versions count from 1.");
    if (wish.period.end <= wish.period.start)
        return tr("The period must end after it starts.");
    constexpr int longestCategory = 200;
    if (wish.category.size() > longestCategory || tape::readable(wish.category.toUtf8()) != wish.category)
        return tr("A category has at most %1 characters, and no control characters.").arg(longestCategory);
    if (const Trouble trouble = troubleOf([&] { columnar::Datasets::checkName(wish.dataset); }); trouble && isColumnar)
        return trouble->message();
    return {};
}

std::optional<QString> Jobs::takeUp()
{
    if (takenUp_)
        return {};
    std::vector<stored::Job> open;
    const Trouble trouble = troubleOf([&] {
        StateDatabase database(plant_.picture.hardware().state);
        open = JobQueue(database).open();
    });
    if (trouble || !plant_.ledger.problem().isEmpty())
        return tr("No job is begun while it cannot be recorded. %1.")
            .arg(trouble ? trouble->message() : plant_.ledger.problem());

    takenUp_ = true;
    data_.open();
    for (const stored::Job& job : open) {
        if (!JobWords::kindNamed(job.kind))
            continue;
        plant_.tell(tr("Resuming job %1: %2.").arg(QString::number(job.key.value), JobWords::status(job).title), false);
        active_.push_back(
            {std::make_unique<Job>(Job::Library{plant_.mailbox, plant_.picture, data_}, job, QStringList())});
    }
    return {};
}

std::optional<Answer> Jobs::start(const StartJob& wish, const Asker& asker)
{
    if (const std::optional<QString> objection = objectionTo(wish))
        return Answer{Answer::Status::BadInput, *objection};
    if (const std::optional<QString> problem = takeUp())
        return Answer{Answer::Status::Failed, *problem};
    auto job = std::make_unique<Job>(Job::Library{plant_.mailbox, plant_.picture, data_},
                                     JobWords::record(wish, asker, plant_.picture.now()), wish.operands);
    const bool isCommand = !asker.verb.isEmpty();
    active_.push_back({std::move(job), asker.reply, isCommand});
    return {};
}

std::optional<Answer> Jobs::resume(const Asker& asker)
{
    if (const std::optional<QString> problem = takeUp())
        return Answer{Answer::Status::Failed, *problem};
    resumers_.push_back(asker.reply);
    return {};
}

void Jobs::returnKept(const Reply& reply)
{
    keepUntil_ = {};
    returners_.push_back(reply);
}

void Jobs::putAwayKept()
{
    if (plant_.picture.now() < keepUntil_)
        return;
    std::erase_if(kept_, [this](stored::JobKey key) {
        if (data_.putAway(key))
            return false;
        data_.release(key);
        return true;
    });
    for (const Reply& reply : kept_.empty() ? std::exchange(returners_, {}) : std::vector<Reply>())
        reply({});
}

std::optional<Answer> Jobs::cancel(const CancelJob& wish, const Asker& asker)
{
    for (const Active& active : active_) {
        const JobStatus status = active.job->status();
        if (!status.hasEnded() && (wish.id == 0 ? status.who == asker.who && active.reply : status.id == wish.id)) {
            active.job->cancel();
            return Answer{Answer::Status::Done, tr("The job is being cancelled: %1.").arg(status.title)};
        }
    }

    const auto wasOpen = std::make_shared<bool>(false);
    const auto work = [wasOpen, key = stored::JobKey{wish.id}, path = plant_.picture.hardware().state,
                       folder = scratchFolder(plant_.picture.hardware())] {
        StateDatabase database(path);
        JobQueue queue(database);
        *wasOpen = queue.tally(key, stored::ItemState::Waiting).items > 0;
        queue.cancel(key);
        QDir(Job::stagingFolderIn(folder, key)).removeRecursively();
    };
    clerk_.run(work, [this, wasOpen, id = wish.id, reply = asker.reply](const Trouble& trouble) {
        history_.erase(id);
        nextHistory_ = {};
        if (*wasOpen && !trouble)
            reply({Answer::Status::Done, tr("Job %1 is cancelled.").arg(id)});
        else
            reply(
                {Answer::Status::Failed, trouble ? trouble->message() : tr("No open job has the number %1.").arg(id)});
    });
    return {};
}

void Jobs::advance()
{
    if (plant_.picture.now() >= nextHistory_)
        readHistory();
    for (Active& active : active_)
        refresh(active);
    giveTurns();
    active_.remove_if([this](Active& active) { return active.withdrawn && finish(active); });

    putAwayKept();
    // Only the policy of an automatic site keeps cassettes in drives for what may come.
    puttingAway_ =
        takenUp_ && plant_.ledger.control() == Control::Manual && !isWorking() && kept_.empty() && data_.putAway({});
    if (!isWorking() && !puttingAway_)
        answerResumers();
}

void Jobs::refresh(Active& active)
{
    const bool hasEnded = active.job->hasEnded();
    JobStatus& status = active.status = active.job->status();
    const stored::JobKey key{status.id};
    if (hasEnded && !std::exchange(active.withdrawn, true))
        data_.withdraw(key);
    if (status.hasEnded()) {
        status.state = JobState::Running;
        status.activity = tr("Returning cassettes to their slots.");
        return;
    }

    const auto holdup = data_.holdups().find(key);
    if (holdup != data_.holdups().end() && !data_.isServing(key)) {
        status.state = holdup->second.passes ? JobState::Running : JobState::Waiting;
        status.activity = holdup->second.text;
    } else if (data_.isServing(key) && !data_.isWorkingFor(key)) {
        status.activity = tr("Waiting for a cassette to be mounted.");
    }
    measure(active);
}

void Jobs::measure(Active& active)
{
    constexpr Duration window = 10s;
    JobStatus& status = active.status;
    const Time now = plant_.picture.now();
    auto& samples = active.samples;
    if (status.state != JobState::Running || status.filesTotal == 0)
        return samples.clear();
    // Time in which nothing has flowed yet says nothing about the rate.
    if (samples.size() == 1 && samples.front().second == status.bytesDone)
        samples.clear();
    if (samples.empty() || now - samples.back().first >= 250ms)
        samples.emplace_back(now, status.bytesDone);
    while (now - samples.front().first > window)
        samples.pop_front();

    const auto& [then, before] = samples.front();
    if (now - then < 250ms || status.bytesDone <= before)
        return;
    status.rate = {static_cast<double>((status.bytesDone - before).count) / toSeconds(now - then)};
    if (status.bytesTotal > status.bytesDone)
        status.timeLeft = (status.bytesTotal - status.bytesDone) / std::max(status.rate, ByteRate{1000});
}

void Jobs::giveTurns()
{
    std::set<JobKind> taken;
    for (Active& active : active_) {
        const std::optional<JobKind> lane = laneOf(active.job->kind());
        if ((!lane || !taken.contains(*lane)) && !std::exchange(active.hasTurn, true))
            active.job->giveTurn();
        // One that waits for a person holds up no other.
        if (lane && !active.withdrawn && active.status.state != JobState::Waiting)
            taken.insert(*lane);
    }
}

bool Jobs::finish(Active& active)
{
    JobStatus status = active.job->status();
    const stored::JobKey key{status.id};
    const bool keeps = status.kind == JobKind::FetchColumns && active.reply;
    const bool returns = !keeps && (active.returnsCassettes || plant_.ledger.control() == Control::Manual);
    if (data_.isServing(key) || (returns && data_.putAway(key)))
        return false;

    QJsonObject data = active.job->findings();
    QJsonArray notes = data["notes"].toArray();
    if (keeps) {
        kept_.insert(key);
        keepUntil_ = returners_.empty() ? plant_.picture.now() + 5min : Time();
    }
    for (const CassetteId cassette : keeps ? std::vector<CassetteId>() : data_.release(key)) {
        const Narrator narrator = plant_.picture.narrator();
        if (returns)
            notes << QJsonObject{{"name", narrator.name(cassette)},
                                 {"text", tr("it could not be returned, and is still in %1")
                                              .arg(narrator.name(plant_.picture.physicalPlace(cassette)))}};
    }
    data["notes"] = notes;
    const QJsonObject summary = JobWords::toJson(status);
    for (auto field = summary.begin(); field != summary.end(); ++field)
        data[field.key()] = field.value();

    QString message = tr("%1: %2").arg(status.title, status.activity);
    if (status.id != 0)
        history_[status.id] = status;
    if (!resumers_.empty())
        endedForResumers_.push_back(status);
    if (history_.size() > 10 * JobWords::mostEnded && history_.begin()->second.hasEnded())
        history_.erase(history_.begin());
    const bool succeeded = status.state == JobState::Done;
    if (!status.problems.empty() && !active.returnsCassettes)
        message += u' ' + JobWords::describe(status.problems.front());
    if (active.reply)
        active.reply({succeeded ? Answer::Status::Done : Answer::Status::Failed, message, data});
    else
        plant_.tell(message, !succeeded);
    return true;
}

void Jobs::answerResumers()
{
    if (resumers_.empty())
        return;
    std::vector<JobStatus> jobs = std::exchange(endedForResumers_, {});
    for (const Active& active : active_)
        jobs.push_back(active.status);
    const bool allDone = std::ranges::all_of(jobs, [](const JobStatus& job) { return job.state == JobState::Done; });
    for (const Reply& reply : std::exchange(resumers_, {}))
        reply({allDone ? Answer::Status::Done : Answer::Status::Failed,
               allDone ? tr("No job is open.") : tr("Not every job was done."), JobWords::toJson(jobs)});
}

void Jobs::readHistory()
{
    nextHistory_ = Time::max();
    const auto found = std::make_shared<std::vector<JobStatus>>();
    const auto work = [found, path = plant_.picture.hardware().state] {
        StateDatabase database(path);
        *found = JobWords::latest(database);
    };
    clerk_.run(work, [this, found](const Trouble& /*trouble*/) {
        const bool watches = plant_.ledger.control() == Control::Watch;
        for (const JobStatus& status : *found) {
            // What this program saw of a job's end is more than the database keeps.
            if (watches || !history_[status.id].hasEnded())
                history_[status.id] = status;
        }
        if (watches)
            nextHistory_ = plant_.picture.now() + 5s;
    });
}

bool Jobs::isWorking() const
{
    return std::ranges::any_of(active_, [](const Active& active) { return active.status.state != JobState::Waiting; });
}

bool Jobs::isBusy() const
{
    return isWorking() || puttingAway_ || data_.isBusy();
}

std::vector<JobStatus> Jobs::statuses() const
{
    std::map<qlonglong, JobStatus, std::greater<>> all;
    for (const Active& active : active_) {
        if (active.status.id != 0)
            all[active.status.id] = active.status;
    }
    int ended = 0;
    for (const auto& [id, status] : history_ | std::views::reverse) {
        if (!status.hasEnded() || ++ended <= JobWords::mostEnded)
            all.try_emplace(id, status);
    }
    const auto values = std::views::values(all);
    return {values.begin(), values.end()};
}

void Jobs::addConcerns(std::vector<Concern>& concerns) const
{
    for (const Obstacle& holdup : std::views::values(data_.holdups())) {
        if (!holdup.passes && std::ranges::count(concerns, holdup.text, &Concern::text) == 0)
            concerns.push_back({.level = Concern::Level::Request,
                                .text = holdup.text,
                                .cause = Cause::WaitsForOperator,
                                .about = "job"});
    }
}

} // namespace tapeyard::live
