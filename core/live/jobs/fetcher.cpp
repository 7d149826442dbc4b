#include "live/jobs/fetcher.h"

namespace tapeyard::live {

Fetcher::Fetcher(Job& job, Arrived arrived) : job_(job), catalogue_(job.catalogue()), arrived_(std::move(arrived))
{
    for (const stored::Volume& volume : catalogue_.volumes()) {
        if (volume.retired)
            retired_.insert(volume.label.volume.text);
    }
}

const Fetch& Fetcher::add(const stored::JobItem& item, const stored::File& file, const tape::Destination& destination,
                          bool isRecall, const tape::VolumeId& preferred)
{
    Fetch fetch{file, {}, destination, isRecall};
    for (const stored::Copy& copy : catalogue_.copiesOf(file.key)) {
        const tape::Condition condition = copy.member.condition;
        const int doubt = condition == tape::Condition::Good ? 0 : (condition == tape::Condition::Unverified ? 2 : 4);
        const bool isPreferred = preferred == copy.volume && doubt == 0;
        fetch.sources.push_back({copy, isPreferred ? -1 : doubt + (retired_.contains(copy.volume.text) ? 1 : 0)});
    }
    std::ranges::stable_sort(fetch.sources, {}, &Fetch::Source::doubt);
    return wanted_.emplace_back(Wanted{item, std::move(fetch)}).fetch;
}

Ticket Fetcher::ticketFor(std::size_t index)
{
    const Fetch& fetch = wanted_[index].fetch;
    // A file that is copied is read and written, and each is half of the work.
    return {.need = fetch,
            .waits = job_.waits() && !fetch.sources.empty(),
            .done = [this, index](const TicketResult& result) { take(index, result); },
            .observer = job_.observer(fetch.isRecall ? 1 : 0.5)};
}

void Fetcher::run()
{
    std::vector<Ticket> tickets;
    tickets.reserve(wanted_.size());
    for (std::size_t index = 0; index < wanted_.size(); ++index)
        tickets.push_back(ticketFor(index));
    outstanding_ = tickets.size();
    job_.submit(std::move(tickets));
    while (outstanding_ > 0)
        job_.awaitNews();
}

void Fetcher::take(std::size_t index, const TicketResult& result)
{
    Wanted& wanted = wanted_[index];
    if (!result.trouble) {
        if (!result.copy)
            job_.count("cache_hits");
        else if (result.copy->member.condition != tape::Condition::Good)
            catalogue_.setCondition(result.copy->key, tape::Condition::Good);
        if (result.copy && result.copy->member.condition == tape::Condition::Unverified)
            wanted.causes << tr("damage had left its checksum in doubt");
        if (!wanted.causes.isEmpty() && result.copy)
            job_.note(tape::readable(wanted.item.subject),
                      tr("read from %1; %2").arg(result.copy->barcode, wanted.causes.join("; ")));
        arrived_(wanted.item, wanted.fetch);
        --outstanding_;
        return;
    }
    // A drive that is interrupted as the program ends says nothing about the copy.
    if (job_.observer().stop.stop_requested())
        return;

    wanted.causes << result.trouble->message();
    if (result.copy && fallBack(wanted, *result.trouble, *result.copy))
        return job_.submit({ticketFor(index)});
    wanted.causes.removeDuplicates();
    job_.fail(wanted.item, wanted.causes.join("; "));
    --outstanding_;
}

bool Fetcher::fallBack(Wanted& wanted, const tape::TapeError& trouble, const stored::Copy& copy)
{
    using enum tape::Problem;
    constexpr int mostDisturbances = 3;
    const tape::Problem problem = trouble.problem();
    if (problem == Exists || problem == UnsafeName || problem == Disk)
        return false;
    if (problem == PositionLost && ++wanted.disturbances < mostDisturbances)
        return true;
    if (problem == BadCopy || problem == Medium)
        catalogue_.setCondition(copy.key, tape::Condition::Bad);
    std::erase_if(wanted.fetch.sources, [&](const Fetch::Source& source) { return source.copy.key == copy.key; });
    return !wanted.fetch.sources.empty();
}

} // namespace tapeyard::live
