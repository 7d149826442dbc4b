#include "columnar/spool.h"

#include "columnar/naming.h"
#include "input/input_error.h"

#include <QFile>

namespace tapeyard::columnar {

Spool::Spool(Options options, const Dataset& dataset) : options_(std::move(options)), dataset_(dataset.name)
{
    for (const auto& [name, file] : dataset.files)
        written_[name] = file.info;
    restart();
}

void Spool::restart()
{
    batch_.emplace(dataset_);
    isFull_ = false;
}

QStringList Spool::look(bool isLast)
{
    QStringList refusals;
    std::map<tape::Name, Seen> before = std::exchange(seen_, {});
    for (const tape::Source& source : nameFiles({options_.folder}, {}).sources) {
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
            refusals << error.message();
        }
    }
    const auto hasChanged = [this](const tape::Name& name) { return !seen_.contains(name) || !seen_[name].isJudged; };
    if (ready_.removeIf(hasChanged) > 0)
        restart();
    return refusals;
}

void Spool::judge(const tape::Name& name, const Stamp& stamp)
{
    const auto earlier = written_.find(name);
    if (earlier != written_.end() && earlier->second.size == stamp.size && earlier->second.modified == stamp.modified)
        return;
    const QByteArray path = options_.folder + '/' + name;
    if (earlier != written_.end() && !options_.overwrites)
        throw InputError(tape::readable(path),
                         tr("it has changed since it was written, and overwriting was not asked for"));
    if (QFile::encodeName(QFile::decodeName(name)) != name)
        throw InputError(tape::readable(path), tr("its name is not UTF-8"));
    ParquetFile::read(path);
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
    for (const tape::Name& name : names)
        written_[name] = {.size = seen_[name].stamp.size, .modified = seen_[name].stamp.modified};
    restart();
    return names;
}

} // namespace tapeyard::columnar
