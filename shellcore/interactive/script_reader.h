#pragma once

#include "shellcore/exec/shell.h"
#include "shellcore/process/descriptors.h"

namespace nacre {

/// Appends the next line of a descriptor that commands may read too, without its NUL bytes, and takes no more.
/// `beforeRead` runs before each read and after each interruption. False at the end of input.
bool readSharedLine(int descriptor, std::string& into, const std::function<void()>& beforeRead);

/// The lines of a script file or, until `open` is called, of standard input.
class ScriptReader : public LineReader {
public:
    explicit ScriptReader(Shell& shell) : shell_(shell) {}

    /// Finds the script, here or on PATH, and sets `$0`. Exits with 126 or 127 if it cannot be run.
    InputDescription open(const std::string& name);
    bool readLine(std::string& into, Need need) override;

private:
    static constexpr std::size_t kBlockSize = std::size_t{32} * 1024;

    [[noreturn]] void refuse(const std::string& path, std::string_view problem, int status);
    void inspectStart(const std::string& path);
    bool fill();
    bool readRawLine(std::string& into);

    Shell& shell_;
    PrivateDescriptor file_;
    /// Null unless the script is a regular file.
    std::unique_ptr<std::array<char, kBlockSize>> block_;
    std::string_view unread_;
    int linesGiven_ = 0;
    bool mayHoldNul_ = false;
};

} // namespace nacre
