#pragma once

#include "input/date_spellings.h"
#include "input/number_reader.h"
#include "input/zone.h"

#include <map>

namespace tapeyard {

/// Reads the times of one trace, in any spelling. What `03/04/2024` means is learnt from the other dates, which can
/// throw ReadAgain.
class TimeReader {
    Q_DECLARE_TR_FUNCTIONS(TimeReader)

public:
    /// What --dates takes.
    static QStringList styles();

    /// Throws an InputError for a bad --dates or --time-zone.
    explicit TimeReader(const ReadOptions& options);

    /// For the file that is read next. `unit` is the one in the heading of its times, if any.
    void startFile(LineReader& lines, const QString& unit = {});
    /// Since 1970 in UTC, or since whatever bare numbers count from. Without `numbers`, only dates are read. Throws an
    /// InputError with the cause.
    Duration read(std::string_view text, NumberReader* numbers);
    /// Call after the last file. Returns notes, or throws OptionNeeded if the times could still mean two things.
    QStringList finish() const;

    /// Whether the times count from 1970.
    bool areDates() const { return areDates_.value_or(false); }
    /// That of the first time which had one.
    std::optional<Duration> firstOffset() const { return firstOffset_; }

    /// Whether this could be read as a time, under some options.
    static bool looksLikeTime(std::string_view text);

private:
    struct Sighting {
        QString path;
        QString place;
        QString text;
    };

    Sighting sighting(std::string_view text) const;
    std::optional<Duration> fromNumber(double number, std::string_view text);
    std::optional<Duration> fromSpelling(std::string_view text);
    Duration inUtc(const WrittenTime& time);
    Zone& zoneCalled(std::string_view name);

    QString style_;
    DateOrder order_ = DateOrder::Unknown;
    bool zoneGiven_;
    Zone zone_;
    Zone* fileZone_ = &zone_;
    std::map<std::string, Zone, std::less<>> namedZones_;
    LineReader* lines_ = nullptr;
    std::optional<double> secondsPerUnit_;
    bool countsDays_ = false;
    bool couldBeDays_ = true;
    bool couldBeDigitDates_ = true;
    bool hasFractions_ = false;
    bool hasZoneless_ = false;
    bool hasZoned_ = false;
    std::optional<bool> areDates_;
    std::optional<Duration> firstOffset_;
    Duration first_{};
    Duration previous_{};
    Duration furthest_{};
    std::optional<Sighting> ambiguous_;
    std::optional<Sighting> firstNumber_;
};

} // namespace tapeyard
