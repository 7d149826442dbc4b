#pragma once

#include "trace/trace.h"

#include <QCoreApplication>

#include <unordered_map>

namespace tapeyard {

/// Collects the requests that a reader finds, in any order, and makes a Trace of them.
class TraceBuilder {
    Q_DECLARE_TR_FUNCTIONS(TraceBuilder)

public:
    explicit TraceBuilder(const QString& path) { trace.path = path; }

    /// The file that `key` stands for. `describe` is called only for one that is new.
    template <typename Describe>
    FileId fileFor(const std::string& key, Describe describe)
    {
        const auto [known, isNew] = fileIds_.try_emplace(key, FileId(trace.files.size()));
        if (isNew)
            trace.files.add(describe());
        return known->second;
    }

    /// Lets another key stand for the file too, unless it already stands for one.
    void alias(const std::string& key, FileId file) { fileIds_.try_emplace(key, file); }
    void add(const Demand& demand, std::optional<Bytes> size);

    /// The demands' times count from 1970 if `hasDates`, and otherwise from anywhere. Throws if there are none.
    Trace finish(bool hasDates);

    Trace trace;

private:
    void sortByTime();
    void renumberFiles();
    void noteDateLookalikes(Duration earliest, Duration latest);

    std::unordered_map<std::string, FileId> fileIds_;
};

} // namespace tapeyard
