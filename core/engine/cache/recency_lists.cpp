#include "engine/cache/recency_lists.h"

namespace tapeyard {

void RecencyLists::append(int list, CacheEntryId entry)
{
    if (!links_.contains(entry))
        links_.resize(entry.index() + 1);
    const CacheEntryId newest = ends_[list].older;
    links_[entry] = {newest, {}};
    linksOf(list, newest).newer = entry;
    ends_[list].older = entry;
}

void RecencyLists::remove(int list, CacheEntryId entry)
{
    const Links links = links_[entry];
    linksOf(list, links.older).newer = links.newer;
    linksOf(list, links.newer).older = links.older;
}

} // namespace tapeyard
