#pragma once

#include <memory>
#include <utility>

namespace tapeyard {

/// A large value that seldom changes, inside state that is copied often. Copies share it, and it compares by content.
template <typename Value>
class Shared {
public:
    Shared() = default;
    Shared(std::shared_ptr<const Value> value) : value_(std::move(value)) {}

    const Value& operator*() const { return *value_; }
    const Value* operator->() const { return value_.get(); }
    explicit operator bool() const { return value_ != nullptr; }
    const std::shared_ptr<const Value>& pointer() const { return value_; }

    bool operator==(const Shared& other) const
    {
        return value_ == other.value_ || (value_ && other.value_ && *value_ == *other.value_);
    }

private:
    std::shared_ptr<const Value> value_;
};

} // namespace tapeyard
