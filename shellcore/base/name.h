#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace nacre {

/// An interned string. Names compare by pointer, and their dense ids index the variable and command tables.
/// They live as long as the process, and may be made on any thread.
class Name {
public:
    constexpr Name() = default;
    static Name intern(std::string_view text);
    /// The null name unless `text` was interned before.
    static Name find(std::string_view text);

    const std::string& text() const { return entry_->text; }
    std::uint32_t id() const { return entry_->id; }
    explicit operator bool() const { return entry_ != nullptr; }
    bool operator==(const Name&) const = default;

    struct Entry {
        std::string text;
        std::uint32_t id;
    };

private:
    explicit Name(const Entry* entry) : entry_(entry) {}
    const Entry* entry_ = nullptr;
};

} // namespace nacre
