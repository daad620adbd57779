#pragma once

#include "shellcore/protocol/messages.h"

namespace nacre {

/// In the order of Message's alternatives.
inline constexpr std::string_view kMessageTypes[] = {"",       "hello", "command", "line",    "trap",
                                                     "ended",  "state", "jobs",    "dropped", "secret",
                                                     "prompt", "typed", "reply",   "request"};
static_assert(std::size(kMessageTypes) == std::variant_size_v<Message>);

template <typename Body, std::size_t Index = 0>
constexpr std::string_view messageTypeOf() {
    if constexpr (std::is_same_v<Body, std::variant_alternative_t<Index, Message>>) {
        return kMessageTypes[Index];
    } else {
        return messageTypeOf<Body, Index + 1>();
    }
}

template <typename T>
constexpr bool kIsVector = false;
template <typename T>
constexpr bool kIsVector<std::vector<T>> = true;
template <typename T>
constexpr bool kIsOptional = false;
template <typename T>
constexpr bool kIsOptional<std::optional<T>> = true;

} // namespace nacre
