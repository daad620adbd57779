#include "shellcore/base/characters.h"
#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/printf_conversions.h"
#include "shellcore/builtins/variable_operands.h"

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cinttypes>
#include <climits>
#include <cstring>

namespace nacre {
namespace {

constexpr bool isOctalDigit(char c) {
    return c >= '0' && c <= '7';
}

/// A short decimal number without a leading zero, which is what nearly every argument is.
bool readPlainDecimal(const std::string& text, std::int64_t& value) {
    const std::size_t first = text[0] == '-' ? 1 : 0;
    if (text.size() > 18 || text.size() == first || (text[first] == '0' && text.size() > 1)) {
        return false;
    }
    value = 0;
    for (std::size_t at = first; at < text.size(); ++at) {
        if (!isDigit(text[at])) {
            return false;
        }
        value = value * 10 + (text[at] - '0');
    }
    value = first == 0 ? value : -value;
    return true;
}

/// `'a` stands for the code of a.
std::optional<std::int64_t> quotedCharacterCode(const std::string& text) {
    if (text[0] != '\'' && text[0] != '"') {
        return std::nullopt;
    }
    if (text.size() == 1) {
        return 0;
    }
    const Character character = decodeCharacter(text, 1);
    return character.valid ? character.code : static_cast<unsigned char>(text[1]);
}

/// One run of `printf`. Positions are pointers into strings that end in a NUL.
class FormatRun {
public:
    FormatRun(Shell& shell, Args arguments, std::string& out) : shell_(shell), arguments_(arguments), out_(out) {}

    int run(const std::string& format) {
        for (;;) {
            const std::size_t before = arguments_.size();
            passStart_ = out_.size();
            if (!runOnce(format.c_str()) || arguments_.empty() || arguments_.size() == before) {
                return status_;
            }
            shell_.output.flushIfFull();
            checkInterrupt();
        }
    }

private:
    bool runOnce(const char* at);
    bool convert(const char*& at);
    void readSpec(const char*& at, ConversionSpec& spec);
    int readSize(const char*& at);
    const char* decodeEscape(const char* at, bool inArgument, std::string& out);
    bool convertEscaped(const ConversionSpec& spec);
    void convertQuoted(ConversionSpec spec, char letter);
    bool convertTime(const char*& at, const ConversionSpec& spec);
    bool storeCount();

    const std::string* nextArgument() {
        const std::string* argument = arguments_.empty() ? nullptr : arguments_.data();
        arguments_ = arguments_.subspan(argument != nullptr ? 1 : 0);
        return argument;
    }
    std::string_view nextText() {
        const std::string* argument = nextArgument();
        return argument != nullptr ? std::string_view(*argument) : "";
    }
    std::int64_t nextInteger(bool isSigned);
    long double nextFloat();
    void checkNumber(const std::string& text, const char* end);

    /// Bash's output is line-buffered, so a message comes out ahead of an unfinished line.
    template <typename Report>
    void report(Report printMessage) {
        const std::size_t lineStart = std::max(out_.rfind('\n') + 1, std::min(passStart_, out_.size()));
        const std::string unfinished = out_.substr(lineStart);
        out_.resize(lineStart);
        printMessage();
        passStart_ = std::min(passStart_, out_.size());
        out_ += unfinished;
    }
    void say(std::string_view message) {
        report([&] { shell_.commandError(message); });
    }
    bool fail(std::string_view message) {
        say(message);
        status_ = 1;
        return false;
    }

    Shell& shell_;
    Args arguments_;
    std::string& out_;
    std::size_t passStart_ = 0;
    int status_ = 0;
};

bool FormatRun::runOnce(const char* at) {
    const bool legacy = localeFacts.encoding == Encoding::LegacyMultibyte;
    while (*at != '\0') {
        if (*at == '\\') {
            at = decodeEscape(at + 1, false, out_);
        } else if (*at != '%') {
            const char* const start = at;
            while (*at != '\0' && *at != '%' && *at != '\\') {
                at += legacy ? characterLength({at, strnlen(at, MB_LEN_MAX)}, 0) : 1;
            }
            if (at == start + 1) {
                out_ += *start;
            } else {
                out_.append(start, static_cast<std::size_t>(at - start));
            }
        } else if (at[1] == 's') {
            out_.append(nextText());
            at += 2;
        } else if (at[1] == '%') {
            out_ += '%';
            at += 2;
        } else if (!convert(at)) {
            return false;
        }
    }
    return true;
}

/// `at` is past the backslash. Returns where the text goes on.
const char* FormatRun::decodeEscape(const char* at, bool inArgument, std::string& out) {
    constexpr std::string_view kLetters = "ntabeEfrv\\'\"?";
    constexpr std::string_view kBytes = "\n\t\a\b\x1b\x1b\f\r\v\\'\"?";
    const char letter = *at;
    if (letter == 'n') {
        out += '\n';
        return at + 1;
    }
    if (const std::size_t known = kLetters.find(letter); known < kLetters.size() - (inArgument ? 3 : 0)) {
        out += kBytes[known];
        return at + 1;
    }
    char32_t value = 0;
    if (isOctalDigit(letter)) {
        for (int left = inArgument && letter == '0' ? 4 : 3; left > 0 && isOctalDigit(*at); --left) {
            value = value * 8 + static_cast<char32_t>(*at++ - '0');
        }
        out += static_cast<char>(value);
        return at;
    }
    if (letter == 'x' || letter == 'u' || letter == 'U') {
        const int unicodeDigits = letter == 'u' ? 4 : 8;
        const char* end = at + 1;
        for (int left = letter == 'x' ? 2 : unicodeDigits;
             left > 0 && std::isxdigit(static_cast<unsigned char>(*end)) != 0; --left, ++end) {
            value = value * 16 + static_cast<char32_t>(isDigit(*end) ? *end - '0' : (*end | 0x20) - 'a' + 10);
        }
        if (end > at + 1) {
            letter == 'x' ? out.push_back(static_cast<char>(value)) : appendCharacter(out, value);
            return end;
        }
        say(concat("missing ", letter == 'x' ? "hex" : "unicode", " digit for \\", std::string_view(at, 1)));
    }
    out += '\\';
    return at;
}

int FormatRun::readSize(const char*& at) {
    std::int64_t size = 0;
    if (*at != '*') {
        for (; isDigit(*at); ++at) {
            size = std::min<std::int64_t>(size * 10 + (*at - '0'), INT_MAX);
        }
        return static_cast<int>(size);
    }
    ++at;
    const Args before = arguments_;
    size = nextInteger(true);
    if (size > INT_MAX || size < -INT_MAX) {
        say(concat("warning: ", before[0], ": ", std::strerror(ERANGE)));
    }
    return static_cast<int>(std::clamp<std::int64_t>(size, -INT_MAX, INT_MAX));
}

void FormatRun::readSpec(const char*& at, ConversionSpec& spec) {
    for (;; ++at) {
        switch (*at) {
        case '-':
            spec.leftAligned = true;
            continue;
        case '0':
            spec.zeroPadded = true;
            continue;
        case '+':
            spec.plusSign = true;
            continue;
        case ' ':
            spec.spaceSign = true;
            continue;
        case '#':
            spec.alternate = true;
            continue;
        case '\'':
            spec.grouped = true;
            continue;
        default:
            break;
        }
        break;
    }
    spec.width = readSize(at);
    if (spec.width < 0) {
        spec.leftAligned = true;
        spec.width = -spec.width;
    }
    if (*at == '.') {
        const bool negative = *++at == '-';
        at += negative ? 1 : 0;
        spec.precision = readSize(at);
        spec.precision = negative ? -1 : spec.precision;
    }
    spec.longDouble = !shell_.options[Option::Posix];
    for (; *at == 'h' || *at == 'j' || *at == 'l' || *at == 'L' || *at == 't' || *at == 'z'; ++at) {
        spec.longDouble = spec.longDouble || *at == 'L';
    }
}

bool FormatRun::convert(const char*& at) {
    const char* const start = at++;
    ConversionSpec spec;
    readSpec(at, spec);
    switch (const char letter = *at++) {
    case 'd':
    case 'i':
        formatInteger(out_, spec, letter, nextInteger(true));
        return true;
    case 'o':
    case 'u':
    case 'x':
    case 'X':
        formatInteger(out_, spec, letter, nextInteger(false));
        return true;
    case 'a':
    case 'A':
    case 'e':
    case 'E':
    case 'f':
    case 'F':
    case 'g':
    case 'G':
        formatFloat(out_, spec, letter, nextFloat());
        return true;
    case 's':
        formatString(out_, spec, nextText());
        return true;
    case 'c':
        spec.precision = -1;
        formatString(out_, spec, {nextText().data(), 1}); // NOLINT(*-stringview-data-usage): empty text gives its NUL
        return true;
    case 'b':
        return convertEscaped(spec);
    case 'q':
    case 'Q':
        convertQuoted(spec, letter);
        return true;
    case 'n':
        return storeCount();
    case '(':
        if (!convertTime(at, spec)) {
            out_ += '%';
            at = start + 1;
        }
        return true;
    case '\0':
        return fail(concat("`", start, "': missing format character"));
    default:
        return fail(concat("`", std::string(1, letter), "': invalid format character"));
    }
}

bool FormatRun::convertEscaped(const ConversionSpec& spec) {
    std::string text;
    const std::string* argument = nextArgument();
    const char* at = argument != nullptr ? argument->c_str() : "";
    while (*at != '\0' && (at[0] != '\\' || at[1] != 'c')) {
        if (*at == '\\') {
            at = decodeEscape(at + 1, true, text);
        } else {
            text += *at++;
        }
    }
    formatString(out_, spec, text);
    return *at == '\0';
}

void FormatRun::convertQuoted(ConversionSpec spec, char letter) {
    std::string_view text = nextText();
    if (letter == 'Q' && spec.precision >= 0) {
        text = text.substr(0, static_cast<std::size_t>(std::exchange(spec.precision, -1)));
    }
    formatString(out_, spec, quotedForPrintf(text));
}

bool FormatRun::convertTime(const char*& at, const ConversionSpec& spec) {
    const char* end = at;
    for (int depth = 1; *end != '\0'; ++end) {
        depth += static_cast<int>(*end == '(') - static_cast<int>(*end == ')');
        if (depth == 0) {
            break;
        }
    }
    if (*end == '\0' || end[1] != 'T') {
        say(concat("warning: `", std::string(1, *end == '\0' ? '\0' : end[1]), "': invalid time format specification"));
        return false;
    }
    formatString(out_, spec, formatTimestamp(std::string(at, end), arguments_.empty() ? -1 : nextInteger(true)));
    at = end + 2;
    return true;
}

bool FormatRun::storeCount() {
    const std::string_view name = nextText();
    if (name.empty()) {
        return true;
    }
    if (!isName(name)) {
        return fail(concat("`", name, "': not a valid identifier"));
    }
    shell_.variables.assignNumber(Name::intern(name), static_cast<std::int64_t>(out_.size() - passStart_));
    return true;
}

void FormatRun::checkNumber(const std::string& text, const char* end) {
    if (*end != '\0') {
        report([&] { status_ = invalidNumber(shell_, text); });
    } else if (errno == ERANGE) {
        say(concat("warning: ", text, ": ", std::strerror(ERANGE)));
    }
}

std::int64_t FormatRun::nextInteger(bool isSigned) {
    const std::string* text = nextArgument();
    std::int64_t value = 0;
    if (text == nullptr || readPlainDecimal(*text, value)) {
        return value;
    }
    if (const auto code = quotedCharacterCode(*text)) {
        return *code;
    }
    char* end = nullptr;
    errno = 0;
    value = isSigned ? std::strtoimax(text->c_str(), &end, 0)
                     : static_cast<std::int64_t>(std::strtoumax(text->c_str(), &end, 0));
    checkNumber(*text, end);
    return value;
}

long double FormatRun::nextFloat() {
    const std::string* text = nextArgument();
    if (text == nullptr) {
        return 0;
    }
    if (const auto code = quotedCharacterCode(*text)) {
        return static_cast<long double>(*code);
    }
    char* end = nullptr;
    errno = 0;
    const long double value = std::strtold(text->c_str(), &end);
    checkNumber(*text, end);
    return value;
}

} // namespace

int builtinPrintf(Shell& shell, Args args) {
    std::optional<VariableText> target;
    OptionParser options(shell, args, "v:");
    while (const char letter = options.next()) {
        if (letter != 'v') {
            return options.failure();
        }
        target = splitVariableOperand(shell, options.argument());
        if (!target) {
            invalidIdentifier(shell, options.argument());
            return 2;
        }
    }
    const Args operands = options.operands();
    if (operands.empty()) {
        return usageError(shell);
    }
    if (!target) {
        return FormatRun(shell, operands.subspan(1), shell.output.buffer()).run(operands[0]);
    }
    ScratchText scratch;
    const int status = FormatRun(shell, operands.subspan(1), scratch.text).run(operands[0]);
    return assignOperand(shell, *target, std::string_view(scratch.text).substr(0, scratch.text.find('\0'))) ? status
                                                                                                            : 1;
}

} // namespace nacre
