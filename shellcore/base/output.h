#pragma once

#include <string>
#include <string_view>

namespace nacre {

/// Returns 0, or the errno that stopped the write.
int writeAll(int descriptor, std::string_view bytes);

/// The standard output of builtins. The interpreter flushes it after each builtin and reports a write error.
/// Builtins write only through this, because a command substitution that does not fork captures it.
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
        if (buffer_.size() >= kLimit) {
            flush();
        }
    }
    void flush() {
        if (!buffer_.empty() && captures_ == 0) {
            send();
        }
    }
    /// The errno of a failed write since the last call, or 0.
    int takeError() {
        const int error = error_;
        error_ = 0;
        return error;
    }

    /// Keeps what is written until endCapture, which takes the mark returned here. Captures nest.
    std::size_t beginCapture();
    void endCapture(std::size_t mark, std::string& captured);
    bool capturing() const { return captures_ > 0; }
    /// For a forked child: what is pending belongs to the parent.
    void forget();

private:
    static constexpr std::size_t kLimit = std::size_t{32} * 1024;
    void send();

    std::string buffer_;
    int captures_ = 0;
    int error_ = 0;
};

} // namespace nacre
