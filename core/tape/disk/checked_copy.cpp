#include "tape/disk/checked_copy.h"

#include <QScopeGuard>

namespace tapeyard::tape {

CheckedCopy::Stage::Stage(std::function<void(QByteArrayView)> work)
    : worker_(std::async(std::launch::async, [this, each = std::move(work)] {
          const auto closing = qScopeGuard([this] { slices_.close(); });
          while (const std::optional<Slice> slice = slices_.pop())
              each(slice->bytes);
      }))
{
}

void CheckedCopy::Stage::add(const Slice& slice)
{
    if (!slices_.push(slice, {slice.bytes.size()}))
        worker_.get();
}

void CheckedCopy::Stage::finish()
{
    slices_.close();
    worker_.get();
}

CheckedCopy::CheckedCopy(Bytes size, PlacedFile* output) : output_(output)
{
    if (size <= blockSize * 4)
        return;
    stages_.emplace_back([this](QByteArrayView bytes) { hash_.add(bytes); });
    if (output)
        stages_.emplace_back([output](QByteArrayView bytes) { output->write(bytes); });
}

void CheckedCopy::add(const Slice& slice)
{
    for (Stage& stage : stages_)
        stage.add(slice);
    if (!stages_.empty())
        return;
    hash_.add(slice.bytes);
    if (output_)
        output_->write(slice.bytes);
}

Digest CheckedCopy::finish()
{
    for (Stage& stage : stages_)
        stage.finish();
    return hash_.finish();
}

} // namespace tapeyard::tape
