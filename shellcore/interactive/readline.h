#pragma once

// GNU readline's headers, which need <cstdio> first, and the C strings that it takes and gives.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>

#include <readline/history.h>
#include <readline/readline.h>

namespace nacre {

struct FreeMemory {
    void operator()(void* memory) const { std::free(memory); }
};
template <typename T>
using Malloced = std::unique_ptr<T, FreeMemory>;

/// A copy that readline will free.
inline char* copyForReadline(std::string_view text) {
    return strndup(text.empty() ? "" : text.data(), text.size());
}

/// Takes over a string that readline allocated.
inline std::string takeFromReadline(char* text) {
    const Malloced<char> owner(text);
    return text != nullptr ? text : "";
}

inline std::string_view editedLine() {
    return {rl_line_buffer, static_cast<std::size_t>(rl_end)};
}

inline std::size_t editedPoint() {
    return static_cast<std::size_t>(rl_point);
}

} // namespace nacre
