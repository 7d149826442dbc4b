#include "columnar/admission.h"

#include "input/input_error.h"

namespace tapeyard::columnar {

Admission::Admission(Datasets& datasets, const QString& dataset, bool overwrites)
    : datasets_(datasets), dataset_(datasets.find(dataset)), overwrites_(overwrites)
{
    for (const auto& [name, file] : dataset_.files)
        names_.insert(names_.end(), name);
}

/// One name cannot be restored as a file and as a folder.
std::optional<tape::Name> Admission::clashWith(const tape::Name& name) const
{
    if (const auto below = names_.lower_bound(name + '/'); below != names_.end() && below->startsWith(name + '/'))
        return *below;
    for (qsizetype slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
        if (names_.contains(name.first(slash)))
            return name.first(slash);
    }
    return {};
}

bool Admission::isDamaged(const tape::Name& name)
{
    if (!damaged_)
        damaged_ = datasets_.damagedFiles(dataset_);
    return damaged_->contains(name);
}

bool Admission::seemsToHave(const tape::Name& name, const Stamp& stamp)
{
    const auto earlier = dataset_.files.find(name);
    return earlier != dataset_.files.end() && earlier->second.info.size == stamp.size &&
           earlier->second.info.modified == stamp.modified && !isDamaged(name);
}

bool Admission::admit(const tape::Name& name, const ParquetFile& file, const std::stop_token& stop)
{
    const QString shown = tape::readable(file.source.path);
    if (const std::optional<QString> blank = file.blankColumn())
        throw InputError(shown,
                         tr("its column %1 is blank, as when only other columns were read").arg(inQuotes(*blank)));
    if (const std::optional<tape::Name> other = clashWith(name))
        throw InputError(shown, tr("the dataset cannot have both %1 and %2, as one would be the other's folder")
                                    .arg(tape::readable(name), tape::readable(*other)));
    names_.insert(name);

    const auto earlier = dataset_.files.find(name);
    if (earlier == dataset_.files.end() || overwrites_)
        return true;
    const tape::FileInfo& info = earlier->second.info;
    try {
        if (info.size == file.source.stamp.size && info.sha256 == file.source.hash({.stop = stop}))
            return isDamaged(name);
    } catch (const tape::TapeError& failed) {
        if (stop.stop_requested())
            throw;
        throw InputError(failed.message());
    }
    throw InputError(shown, tr("the dataset has another file named %1. Give the folder that holds both, or "
                               "ask for overwriting")
                                .arg(tape::readable(name)));
}

} // namespace tapeyard::columnar
