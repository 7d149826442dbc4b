#pragma once

#include "columnar/batch.h"
#include "layout/column_study.h"
#include "store/file_catalogue.h"

#include <set>

namespace tapeyard::columnar {

using WrapKey = stored::Key<struct WrapKeyTag>;
using WrappedFileKey = stored::Key<struct WrappedFileKeyTag>;

struct ListedFile {
    WrappedFileKey key;
    WrapKey wrap;
    tape::FileInfo info; ///< Its version counts the files of its name, from 1.
};

struct Dataset {
    /// Those with these names, or below them. Throws an InputError for a name that matches none.
    QStringList select(const QStringList& names) const;

    /// In the order of `columns`.
    layout::ColumnSizes columnSizes() const;
    /// With as many wraps of LTO-7 as it fills of its own, and the columns of its commonest read selected.
    layout::ColumnSet modelled(const std::vector<NamedUse>& uses) const;

    QString name;
    std::map<tape::Name, ListedFile> files; ///< One version of each name.
    std::map<WrapKey, Wrap> wraps;          ///< Those that hold one of them.
    QStringList columns;                    ///< As they were first met.

    Q_DECLARE_TR_FUNCTIONS(Dataset)
};

/// What the manifests on tape say, and how the columns have been used. Throws StoreError.
class Datasets {
    Q_DECLARE_TR_FUNCTIONS(Datasets)

public:
    explicit Datasets(StateDatabase& database) : database_(database) {}

    /// Throws an InputError if it cannot be a dataset's name.
    static void checkName(const QString& name);

    QStringList names();
    /// With no files, if there is none of this name. With no version, it has the newest of each file.
    Dataset find(const QString& name, std::optional<int> version = {});
    /// The same, but that throws an InputError.
    Dataset get(const QString& name, std::optional<int> version = {});
    /// Those that need a piece of which no good copy is known.
    std::set<tape::Name> damagedFiles(const Dataset& dataset);
    WrappedFile contentOf(const ListedFile& file);
    /// The piece or manifest of this name, in the file catalogue.
    std::optional<stored::File> memberNamed(const tape::Name& name);

    bool knows(const QString& token);
    /// Takes in a manifest, unless its wrap may be incomplete. Throws an InputError if it cannot be read.
    void learn(const QString& manifest);

    void noteRead(const QString& dataset, QStringList columns);
    std::vector<NamedUse> uses(const QString& dataset);

private:
    bool isWhole(const Wrap& wrap);
    bool hasGoodCopy(const tape::Name& piece);

    StateDatabase& database_;
};

} // namespace tapeyard::columnar
