#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <array>

namespace tapeyard {

enum class Column { Arrival, File, Size, Cassette, Offset, Busy, Operation, Playback, User };

/// Which field of a trace's rows holds what.
class Columns {
    Q_DECLARE_TR_FUNCTIONS(Columns)

public:
    /// In the order of Column.
    static QStringList names();
    static constexpr QChar skipMark = u'_';

    /// From a list such as `_,time,file`. Throws an InputError for an unknown name, or an unusable set.
    static Columns fromList(const QString& list);
    /// Passes over headings that it does not know. Throws an InputError for one that stands twice.
    static Columns fromHeader(const QStringList& headings);

    /// The field's position, or -1.
    int operator[](Column column) const { return positions_[static_cast<int>(column)]; }
    bool has(Column column) const { return (*this)[column] >= 0; }
    bool isUsable() const { return has(Column::Arrival) && (has(Column::File) || has(Column::Cassette)); }
    /// How many fields a row needs, to reach the last named one.
    int width() const;

private:
    Columns() { positions_.fill(-1); }

    std::array<int, static_cast<int>(Column::User) + 1> positions_{};
};

} // namespace tapeyard
