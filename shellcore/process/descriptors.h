#pragma once

#include <string>
#include <string_view>

namespace nacre {

/// A descriptor of the shell's own: close-on-exec, high-numbered, and moved away when a script claims its number.
/// So never keep the number.
class PrivateDescriptor {
public:
    PrivateDescriptor() = default;
    ~PrivateDescriptor() { close(); }
    PrivateDescriptor(const PrivateDescriptor&) = delete;
    PrivateDescriptor& operator=(const PrivateDescriptor&) = delete;

    /// Where bash keeps its script and terminal. Observers go above, so that `{fd}>` numbers stay as they are.
    static constexpr int kShell = 255;
    static constexpr int kObserver = 900;

    /// Duplicates `descriptor` to `lowest` or above, or as high as the limit allows. False, with errno, if it cannot.
    bool copy(int descriptor, int lowest);
    /// The same, and closes the original.
    bool adopt(int descriptor, int lowest);
    void close();
    int get() const { return descriptor_; }
    explicit operator bool() const { return descriptor_ >= 0; }

    static bool isPrivate(int descriptor);
    /// Moves the one with that number, if any, out of the way. Returns whether there was one.
    static bool vacate(int descriptor);

private:
    int descriptor_ = -1;
};

/// Reads from a descriptor that others share, such as standard input, without taking more than is used.
/// Regular files and unnamed pipes are read ahead in blocks, and set right before anything else could notice.
class SharedInput {
public:
    /// The bytes that are ready: at least one, and for a pipe possibly several. Empty at the end of input, and on an
    /// error, when `error` is errno (EINTR included). Valid until the next call.
    static std::string_view peek(int descriptor, int& error);
    /// Whether peek has bytes to give without a system call.
    static bool holds(int descriptor);
    /// Takes the first `count` bytes of the last peek.
    static void consume(std::size_t count);
    /// Makes the descriptor's true position match what was consumed. Needed before it is polled or read directly;
    /// redirections, forks, `exec` and exit do it themselves.
    static void settle();
};

/// Makes `to` what `from` is, and closes `from`.
void moveDescriptor(int from, int to);
/// Moves it to the highest free number below 64, as bash does for substitutions and coprocesses.
int moveToHighDescriptor(int descriptor);

/// With a standard descriptor closed, a new one lands on its number. This moves it away, close-on-exec.
int aboveStandardDescriptors(int descriptor);
/// Reads to the end of the file, appending. Returns 0 or errno.
int readToEnd(int descriptor, std::string& into);

} // namespace nacre
