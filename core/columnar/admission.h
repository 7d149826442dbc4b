#pragma once

#include "columnar/datasets.h"

namespace tapeyard::columnar {

/// Decides which files may join a dataset, as that is now. What it has admitted counts as part of it.
class Admission {
    Q_DECLARE_TR_FUNCTIONS(Admission)

public:
    Admission(Datasets& datasets, const QString& dataset, bool overwrites);

    /// False if the dataset has it already, and can give it back. Throws an InputError if it is refused.
    bool admit(const tape::Name& name, const ParquetFile& file, const std::stop_token& stop = {});
    /// Whether the dataset can give back a file of this name, size and time.
    bool seemsToHave(const tape::Name& name, const Stamp& stamp);

private:
    std::optional<tape::Name> clashWith(const tape::Name& name) const;
    bool isDamaged(const tape::Name& name);

    Datasets& datasets_;
    Dataset dataset_;
    bool overwrites_;
    std::set<tape::Name> names_;
    std::optional<std::set<tape::Name>> damaged_;
};

} // namespace tapeyard::columnar
