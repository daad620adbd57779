#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/printf_conversions.h"

#include <charconv>
#include <sys/stat.h>

namespace nacre {
namespace {

constexpr mode_t kAllPermissions = 0777;

std::string symbolicPermissions(mode_t allowed) {
    std::string text;
    mode_t bit = S_IRUSR;
    for (const std::string_view who : {"u=", ",g=", ",o="}) {
        text += who;
        for (const char permission : {'r', 'w', 'x'}) {
            text.append((allowed & bit) != 0 ? 1 : 0, permission);
            bit >>= 1U;
        }
    }
    return text;
}

/// Takes a run of `letters` from `at`, and returns the union of their `bits`.
mode_t takeModeLetters(const char*& at, std::string_view letters, std::initializer_list<mode_t> bits) {
    mode_t result = 0;
    for (; letters.find(*at) != std::string_view::npos; ++at) {
        result |= std::data(bits)[letters.find(*at)];
    }
    return result;
}

/// Applies clauses such as `u=rwx,go-w`. Nothing after a message.
std::optional<mode_t> applySymbolicMode(Shell& shell, const std::string& text, mode_t allowed) {
    for (const char* at = text.c_str();; ++at) {
        mode_t who = takeModeLetters(at, "ugoa", {S_IRWXU, S_IRWXG, S_IRWXO, kAllPermissions});
        who = who == 0 ? kAllPermissions : who;
        const char op = *at++;
        if (op != '+' && op != '-' && op != '=') {
            complain(shell, std::string{'`', op, '\''}, "invalid symbolic mode operator");
            return std::nullopt;
        }
        const mode_t permissions = takeModeLetters(at, "rwx", {0444, 0222, 0111}) & who;
        if (*at != '\0' && *at != ',') {
            complain(shell, std::string{'`', *at, '\''}, "invalid symbolic mode character");
            return std::nullopt;
        }
        allowed &= op == '=' ? ~who : kAllPermissions;
        allowed = op == '-' ? allowed & ~permissions : allowed | permissions;
        if (*at == '\0') {
            return allowed;
        }
    }
}

std::optional<mode_t> parseMask(Shell& shell, const std::string& text, mode_t current) {
    if (!isDigit(text[0])) {
        const std::optional<mode_t> allowed = applySymbolicMode(shell, text, ~current & kAllPermissions);
        return allowed ? std::optional(~*allowed & kAllPermissions) : std::nullopt;
    }
    mode_t mask = 0;
    const char* const end = text.data() + text.size();
    if (const auto [rest, error] = std::from_chars(text.data(), end, mask, 8);
        error != std::errc() || rest != end || mask > 07777) {
        outOfRange(shell, text, "octal number");
        return std::nullopt;
    }
    return mask;
}

} // namespace

int builtinUmask(Shell& shell, Args args) {
    bool symbolic = false;
    bool reusable = false;
    OptionParser options(shell, args, "Sp");
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        (letter == 'S' ? symbolic : reusable) = true;
    }
    mode_t mask = umask(S_IWGRP | S_IWOTH);
    umask(mask);
    if (!options.operands().empty()) {
        const std::optional<mode_t> wanted = parseMask(shell, options.operands()[0], mask);
        if (!wanted) {
            return 1;
        }
        mask = *wanted;
        umask(mask);
        if (!symbolic) {
            return 0;
        }
    } else if (reusable) {
        shell.output.write(symbolic ? "umask -S " : "umask ");
    }
    if (!symbolic) {
        formatInteger(shell.output.buffer(), {.zeroPadded = true, .width = 4}, 'o', mask);
    }
    shell.output.writeLine(symbolic ? symbolicPermissions(~mask) : "");
    return 0;
}

} // namespace nacre
