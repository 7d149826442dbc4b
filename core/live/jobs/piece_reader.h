#pragma once

#include "columnar/datasets.h"
#include "live/jobs/job.h"

namespace tapeyard::live {

/// Fetches pieces of wraps into a folder, in one planned pass over each cassette. A copy that proves bad is marked, and
/// the next is tried.
class PieceReader {
    Q_DECLARE_TR_FUNCTIONS(PieceReader)

public:
    PieceReader(Job& job, const QString& folder);

    void add(const columnar::Wrap& wrap, columnar::PieceId piece);
    /// Returns the cause for each that could not be fetched.
    std::map<tape::Name, QString> run();

private:
    struct Wanted {
        const columnar::Wrap* wrap = nullptr;
        columnar::PieceId piece;
        std::vector<stored::Copy> copies; ///< Those that are yet to be tried, the best first.
        QStringList causes;
        int disturbances = 0;
        bool hasArrived = false;
    };

    std::vector<Wanted*> planned(const std::vector<Wanted*>& pieces) const;
    void readFrom(const std::vector<Wanted*>& pieces);
    void read(tape::MountedTape& tape, Wanted& wanted);
    static void giveUpCopy(Wanted& wanted, const QString& cause);

    Job& job_;
    FileCatalogue catalogue_;
    tape::Destination destination_;
    std::set<QString> reachable_;
    std::vector<Wanted> wanted_;
};

} // namespace tapeyard::live
