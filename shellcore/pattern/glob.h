#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nacre {

struct GlobOptions {
    bool extended = false;
    bool ignoreCase = false;
    bool asciiRanges = true;
    bool dotFiles = false;
    bool skipDots = true;
    bool globStar = false;
    /// The value of GLOBIGNORE.
    std::string_view ignore;
    /// Where relative patterns start; null for the current directory. Previews run in another process.
    const char* directory = nullptr;
    /// If set, counts down per directory entry read; the search stops at 0.
    std::size_t* budget = nullptr;
};

/// The paths that match, sorted by the locale.
std::vector<std::string> expandGlob(std::string_view pattern, const GlobOptions& options);

} // namespace nacre
