#pragma once

#include "columnar/admission.h"

namespace tapeyard::columnar {

/// Follows a folder into which Parquet files arrive, and hands them out a wrap's worth at a time. It deletes nothing.
class Spool {
    Q_DECLARE_TR_FUNCTIONS(Spool)

public:
    struct Options {
        QByteArray folder;
        std::optional<Bytes> wrap;
        Duration settle{};
        Duration flushAfter{};
        bool overwrites = false;
    };

    /// Each is said once for each state of a file.
    struct Remarks {
        QStringList refusals;
        QStringList passedOver;
    };

    /// What the dataset has, with the same size and time, is not handed out again. `datasets` must outlast it.
    Spool(Options options, Datasets& datasets, QString dataset);

    /// What was taken must have been written by now. The last look waits for none to settle.
    Remarks look(bool isLast);
    /// The names of a wrap's worth; or of what there is, if that has waited too long or `flushes`.
    QByteArrayList take(bool flushes);

private:
    using Clock = std::chrono::steady_clock;

    struct Seen {
        Stamp stamp;
        Clock::time_point since;
        bool isJudged = false;
    };

    /// Throws an InputError.
    void judge(const tape::Name& name, const Stamp& stamp);
    void remarkOn(const std::vector<tape::PassedOver>& others, Remarks& remarks);
    /// Adds to the batch until one does not fit.
    void fill();
    void restart();

    Options options_;
    Datasets& datasets_;
    QString dataset_;
    std::optional<Admission> admission_; ///< Until the dataset changes.
    std::set<QByteArray> passedOver_;
    std::map<tape::Name, Seen> seen_;
    QByteArrayList ready_; ///< In order of arrival. The batch has the first of them.
    std::optional<Batch> batch_;
    bool isFull_ = false;
};

} // namespace tapeyard::columnar
