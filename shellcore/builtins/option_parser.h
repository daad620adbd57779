#pragma once

#include "shellcore/exec/shell.h"

// What all builtins share: reading options and numbers, and the common complaints.
namespace nacre {

/// Reads a builtin's options as bash does.
///
///     OptionParser options(shell, args, "rd:");
///     while (const char letter = options.next()) {
///         switch (letter) {
///         case 'd': delimiter = options.argument(); break;
///         default: return options.failure();
///         }
///     }
class OptionParser {
public:
    /// In `letters`, `:` follows an option that needs an argument, and `;` one that may take one.
    /// A leading `+` lets options start with a plus too.
    OptionParser(Shell& shell, Args args, std::string_view letters) : shell_(shell), args_(args), letters_(letters) {}

    /// The next letter; 0 at the end; `?` after printing a complaint and the usage line, or the text for `--help`.
    char next() { return offset_ == 0 && !mayBeOption() ? '\0' : nextLetter(); }
    /// Ends in a NUL. Its data is null if an optional argument is absent.
    std::string_view argument() const { return argument_; }
    bool startedWithPlus() const { return args_[word_].front() == '+'; }
    /// The words after the options.
    Args operands() const { return args_.subspan(index_); }
    /// What to return after `?`.
    int failure() const;

private:
    bool mayBeOption() const { return index_ < args_.size() && (args_[index_][0] == '-' || args_[index_][0] == '+'); }
    char nextLetter();
    char reject(char letter, std::string_view problem);

    Shell& shell_;
    Args args_;
    std::string_view letters_;
    std::string_view argument_;
    std::size_t index_ = 1;
    std::size_t word_ = 0;
    std::size_t offset_ = 0;
};

/// For a builtin without options: its operands, or nothing after a complaint; then return usageStatus.
std::optional<Args> operandsWithoutOptions(Shell& shell, Args args);
/// For one that parses its own words: prints the help if the first is `--help`; then return usageStatus.
bool helpRequested(Shell& shell, Args args);
/// Drops a leading `--`.
inline Args skipEndOfOptions(Args operands) {
    return !operands.empty() && operands[0] == "--" ? operands.subspan(1) : operands;
}

/// 2. A special builtin ends a POSIX-mode script with it.
int usageStatus(Shell& shell);
/// Prints "cd: usage: cd [-L|...", and returns usageStatus.
int usageError(Shell& shell);
/// Prints "cd: -x: invalid option" and the usage line, and returns usageStatus.
int invalidOption(Shell& shell, std::string_view option);

// These print "bash: line 3: cd: ..." and return 1.

/// "subject: problem"
int complain(State& state, std::string_view subject, std::string_view problem);
/// "subject: No such file or directory"
int complainOfErrno(State& state, std::string_view subject, int error);
/// "`text': not a valid identifier"
int invalidIdentifier(State& state, std::string_view text);
/// "text: invalid number", naming the base that a leading 0 or 0x suggests.
int invalidNumber(State& state, std::string_view text);
/// "text: what out of range"
int outOfRange(State& state, std::string_view text, std::string_view what);
/// "subject: restricted"; the subject may be empty.
int restrictedError(State& state, std::string_view subject = {});

/// The one optional number of `shift`, `break`, `exit` and their kin; `operands` may start with `--`.
/// Nothing after "numeric argument required". More operands abandon the command with "too many arguments".
std::optional<std::int64_t> numericOperand(Shell& shell, Args operands, std::int64_t fallback);

} // namespace nacre
