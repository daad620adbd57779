#pragma once

#include "shellcore/exec/shell.h"

// What `set` and `shopt` share with the shell's command line. Listings go to State::output.
namespace nacre {

/// `-o`, or with `reusable`, `+o`.
void listSetOptions(State& state, bool reusable);
/// `-O`, or with `reusable`, `+O`.
void listShoptOptions(State& state, bool reusable);

// These return false, without a message, if there is no such option or it may not be changed.

/// `-e` or `+e`; `r` included.
bool applyOptionLetter(Shell& shell, char letter, bool on);
/// `-o name`
bool applySetOption(Shell& shell, std::string_view name, bool on);
/// `-O name`
bool applyShoptOption(Shell& shell, std::string_view name, bool on);

/// Makes the shell restricted, and PATH, SHELL, ENV, BASH_ENV and HISTFILE readonly.
void restrictShell(State& state);

} // namespace nacre
