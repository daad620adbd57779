#pragma once

#include <optional>
#include <string>
#include <vector>

namespace nacre::debug {

/// If running `path` means running bash on a script or a command string, the arguments that bash would get,
/// starting with its name.
std::optional<std::vector<std::string>> bashArgumentsFor(const std::string& path,
                                                         const std::vector<std::string>& arguments);

/// The `-e` of `#!/bin/bash -e`; empty if the script's first line gives no options.
std::string interpreterOptions(const std::string& path);

} // namespace nacre::debug
