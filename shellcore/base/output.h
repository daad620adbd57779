#pragma once

#include <string>
#include <string_view>

namespace nacre {

/// Returns 0, or the errno that stopped the write.
int writeAll(int descriptor, std::string_view bytes);

/// The standard output of builtins. They write only through this, because a command substitution that does not fork
/// captures it.
///
/// After a run of successful writes with nothing in between, further output is held back and sent in blocks. Whatever
/// could let a script or another process notice must call flush first: a fork, a redirection, a read, a message.
class Output {
public:
    void write(std::string_view bytes) {
        buffer_.append(bytes);
        flushIfFull();
    }
    void writeLine(std::string_view bytes) {
        buffer_.append(bytes).push_back('\n');
        flushIfFull();
    }
    /// For formatting in place: append to it, and call flushIfFull in a long loop.
    std::string& buffer() { return buffer_; }
    void flushIfFull() {
        if (buffer_.size() >= kLimit && captures_ == 0) {
            send(buffer_);
        }
    }
    void flush() {
        streak_ = 0;
        if (std::string& pending = captures_ == 0 ? buffer_ : beforeCapture_; !pending.empty()) {
            send(pending);
        }
    }
    /// For loops and calls: sends what has been held back for a few milliseconds.
    void flushIfStale() {
        if (held_ != 0) [[unlikely]] {
            checkAge();
        }
    }
    /// After a builtin: sends its output or holds it back. Returns the errno of its failed write, or 0.
    int finishCommand(bool mayHold) {
        return captures_ > 0 || (buffer_.size() == held_ && error_ == 0) ? 0 : sendOrHold(mayHold);
    }
    /// Flushes. Returns the errno of a failed write that no command has answered for, or 0.
    int settle();

    /// Keeps what is written until endCapture, which takes the mark returned here. Captures nest.
    std::size_t beginCapture();
    std::string_view capturedSince(std::size_t mark) const { return std::string_view(buffer_).substr(mark); }
    void endCapture(std::size_t mark);
    bool capturing() const { return captures_ > 0; }
    /// For a forked child: what is pending belongs to the parent.
    void forget();

private:
    static constexpr std::size_t kLimit = std::size_t{32} * 1024;
    void send(std::string& bytes);
    int sendOrHold(bool mayHold);
    void checkAge();

    std::string buffer_;
    std::string beforeCapture_;
    /// How much of what is pending comes from commands that have finished, and since when.
    std::size_t held_ = 0;
    long heldSince_ = 0;
    int streak_ = 0;
    int captures_ = 0;
    int error_ = 0;
    int lateError_ = 0;
};

} // namespace nacre
