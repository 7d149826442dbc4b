#include "columnar/spool.h"

#include "columnar/naming.h"
#include "input/input_error.h"

#include <QFile>

namespace tapeyard::columnar {

Spool::Spool(Options options, Datasets& datasets, QString dataset)
    : options_(std::move(options)), datasets_(datasets), dataset_(std::move(dataset))
{
    restart();
}

void Spool::restart()
{
    batch_.emplace(dataset_);
    isFull_ = false;
}

void Spool::remarkOn(const std::vector<tape::PassedOver>& others, Remarks& remarks)
{
    const std::set<QByteArray> before = std::exchange(passedOver_, {});
    for (const tape::PassedOver& other : others) {
        // A writer's temporary file may have gone while the folder was read.
        if (struct stat status{}; other.isError && lstat(other.path.constData(), &status) != 0 && errno == ENOENT)
            continue;
        passedOver_.insert(other.path);
        if (before.contains(other.path))
            continue;
        const QString text = other.isError ? other.reason : tr("passed over, as %1").arg(other.reason);
        (other.isError ? remarks.refusals : remarks.passedOver) << tr("%1: %2").arg(tape::readable(other.path), text);
    }
}

Spool::Remarks Spool::look(bool isLast)
{
    Remarks remarks;
    const tape::Walk found = nameFiles({options_.folder}, {});
    remarkOn(found.passedOver, remarks);
    std::map<tape::Name, Seen> before = std::exchange(seen_, {});
    for (const tape::Source& source : found.sources) {
        const tape::Name& name = source.file.name;
        struct stat status {};
        if (name.endsWith(".tmp") || name.endsWith(".part") || stat(source.path.constData(), &status) != 0)
            continue;
        Seen& seen = seen_[name] = before[name];
        if (seen.stamp != Stamp::of(status))
            seen = {Stamp::of(status), Clock::now()};
        if (seen.isJudged || (!isLast && Clock::now() - seen.since < options_.settle))
            continue;
        seen.isJudged = true;
        if (ready_.removeOne(name))
            restart();
        try {
            judge(name, seen.stamp);
        } catch (const InputError& error) {
            remarks.refusals << error.message();
        }
    }
    const auto hasChanged = [this](const tape::Name& name) { return !seen_.contains(name) || !seen_[name].isJudged; };
    if (ready_.removeIf(hasChanged) > 0)
        restart();
    return remarks;
}

void Spool::judge(const tape::Name& name, const Stamp& stamp)
{
    if (!admission_)
        admission_.emplace(datasets_, dataset_, options_.overwrites);
    if (admission_->seemsToHave(name, stamp))
        return;
    const QByteArray path = options_.folder + '/' + name;
    if (QFile::encodeName(QFile::decodeName(name)) != name)
        throw InputError(tape::readable(path), tr("its name is not UTF-8"));
    if (admission_->admit(name, ParquetFile::read(path)))
        ready_ << name;
}

void Spool::fill()
{
    while (!isFull_ && batch_->size() < std::size_t(ready_.size())) {
        const auto next = qsizetype(batch_->size());
        try {
            isFull_ = !batch_->add(ready_[next], ParquetFile::read(options_.folder + '/' + ready_[next]),
                                   Batch::budgetOf(options_.wrap));
        } catch (const InputError&) {
            // It has changed since, and the next look will judge it again.
            seen_.erase(ready_.takeAt(next));
        }
    }
}

QByteArrayList Spool::take(bool flushes)
{
    fill();
    if (ready_.isEmpty() || !(flushes || isFull_ || Clock::now() - seen_[ready_.front()].since >= options_.flushAfter))
        return {};
    QByteArrayList names = ready_.first(qsizetype(batch_->size()));
    ready_.remove(0, names.size());
    admission_.reset();
    restart();
    return names;
}

} // namespace tapeyard::columnar
