#pragma once

#include "shellcore/state/state.h"

namespace nacre {

/// What `command -p` searches.
constexpr std::string_view kStandardPath = "/bin:/usr/bin";

bool isExecutableFile(const std::string& path);
/// PATH, or "." when it is unset or empty.
std::string_view searchPath(State& state);
/// The first executable `name` in `path` that EXECIGNORE allows; failing that, the first such file at all; or empty.
std::string findInPath(State& state, std::string_view name, std::string_view path);
/// Every executable one, for `type -a`.
std::vector<std::string> findAllInPath(State& state, std::string_view name, std::string_view path);
/// What `source` would read; empty if there is none.
std::string findReadableInPath(State& state, std::string_view name);
/// Looks in the hash table, then in PATH, and remembers the result. Empty if not found.
std::string findProgram(State& state, const std::string& name, bool remember = true);

} // namespace nacre
