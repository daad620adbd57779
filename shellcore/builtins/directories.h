#pragma once

#include "shellcore/exec/shell.h"

namespace nacre {

bool isDirectoryPath(const std::string& path);
/// `path` with each component that does not exist replaced by an entry that is one typing slip away, as `cdspell`
/// and `dirspell` want. Nothing if there is no such entry.
std::optional<std::string> correctPathSpelling(std::string_view path);

} // namespace nacre
