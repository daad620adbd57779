#pragma once

#include <span>
#include <string>
#include <string_view>

namespace nacre {

/// A builtin or keyword, as `help` describes it.
struct HelpTopic {
    std::string_view name;
    std::string_view usage;
    /// The first line is a summary.
    std::string_view text;
};

/// Sorted by name.
std::span<const HelpTopic> helpTopics();
const HelpTopic* findHelpTopic(std::string_view name);
/// What `help name` prints.
std::string longHelpText(const HelpTopic& topic);

} // namespace nacre
