#pragma once

// Gets the attention of a shell that is blocked. The front end sends SIGURG, which is otherwise ignored. As the shell
// may block only just after that, the signal then repeats until the shell has done what was asked.
namespace nacre::debug::wake_up {

/// Call it in each new process too. It leaves a signal that the script traps or ignores alone.
void listen();
/// Whether the signal has come again, so the shell has spent a while in one command.
bool hasRepeated();
void stopRepeating();

} // namespace nacre::debug::wake_up
