#pragma once

#include "shellcore/base/text.h"

#include <vector>

namespace nacre {

/// A list of strings that keeps their memory when cleared, so that a command in a loop allocates nothing.
class Fields {
public:
    /// A new empty string at the end.
    std::string& add() {
        if (size_ == strings_.size()) {
            strings_.emplace_back();
        }
        std::string& field = strings_[size_++];
        field.clear();
        return field;
    }
    void add(std::string_view text) { add().append(text); }
    void truncate(std::size_t size) { size_ = size; }
    void clear() {
        if (strings_.size() > kKept) {
            strings_ = {};
        }
        size_ = 0;
    }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    std::string& operator[](std::size_t index) { return strings_[index]; }
    Args view() const { return {strings_.data(), size_}; }

private:
    static constexpr std::size_t kKept = 4096;
    std::vector<std::string> strings_;
    std::size_t size_ = 0;
};

} // namespace nacre
