#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// JSON for shell values. A byte that is not valid UTF-8 travels as a lone surrogate, \udc80 to \udcff.
namespace nacre {

void appendJsonString(std::string& out, std::string_view bytes);

/// A strict pull parser with bounded depth and item count. After the first error every call does nothing.
class JsonReader {
public:
    explicit JsonReader(std::string_view text) : text_(text) {}

    /// `opener` is '{' or '['.
    void enter(char opener);
    /// Whether the object or array has another item; consumes the comma or the `closer`.
    bool next(char closer);
    /// Valid until the next one.
    std::string_view readKey();
    void readString(std::string& into);
    std::int64_t readInteger();
    bool readBoolean();
    void skipValue();
    /// Only blanks may be left.
    void finish();

    void fail(std::string_view why);
    bool failed() const { return !error_.empty(); }
    const std::string& error() const { return error_; }

private:
    char peek();
    bool take(std::string_view token);
    void readEscape(std::string& into);
    unsigned readCodeUnit();
    bool skipDigits();
    void skipNumber();

    std::string_view text_;
    std::size_t at_ = 0;
    int depth_ = 0;
    std::size_t items_ = 0;
    bool atFirstItem_ = false;
    std::string key_;
    std::string error_;
};

} // namespace nacre
