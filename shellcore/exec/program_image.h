#pragma once

#include "shellcore/exec/shell.h"

namespace nacre {

/// The arguments of execve, and what to do when it fails.
class ProgramImage {
public:
    /// The arguments and the environment must outlive it.
    ProgramImage(Shell& shell, std::string path, Args arguments, char* const* environment, bool replacesShell);

    const char* path() const { return path_.c_str(); }
    char* const* arguments() const { return pointers_.data(); }
    char* const* environment() const { return environment_; }

    /// After ENOEXEC from a text file, becomes this shell with the file as its script, and returns true.
    bool retryAsScript(int error);
    /// Prints why it could not run, and returns 126 or 127.
    int reportFailure(int error) const;

private:
    void pointAt(Args arguments);

    Shell& shell_;
    std::string path_;
    Args arguments_;
    char* const* environment_;
    std::vector<char*> pointers_;
    /// For words that the caller did not supply.
    std::vector<std::string> ownArguments_;
};

} // namespace nacre
