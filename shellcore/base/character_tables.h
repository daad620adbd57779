#pragma once

// Loading the character tables of C.UTF-8 is a large part of a short script's time, and few scripts need them.
namespace nacre {

/// Reads text as UTF-8 from now on, but leaves setlocale for later.
void deferCharacterTables();
/// Call before any libc function that classifies or converts characters beyond ASCII.
void loadCharacterTables();

} // namespace nacre
