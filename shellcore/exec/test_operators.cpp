#include "shellcore/exec/test_operators.h"

#include "shellcore/process/descriptors.h"

#include <climits>
#include <fcntl.h>
#include <sys/stat.h>
#include <tuple>
#include <unistd.h>

namespace nacre {
namespace {

auto timeKey(const timespec& time) {
    return std::tuple(time.tv_sec, time.tv_nsec);
}

/// Makes sure that what the shell has written, and its real standard output, can be seen at `path`.
void prepareToLookAt(State& state, const std::string& path) {
    if (path.starts_with("/dev/") || path.starts_with("/proc/")) {
        state.needOwnProcess();
    }
    state.output.flush();
}

bool variableIsSet(State& state, const std::string& text) {
    if (isAllDigits(text)) {
        return static_cast<std::size_t>(parseInteger(text).value_or(INT64_MAX)) <= state.positional.size();
    }
    const bool once = state.options[Option::AssocExpandOnce];
    auto target = splitVariableText(text);
    target = target || !once ? target : splitVariableText(text, true);
    if (!target) {
        return false;
    }
    const Name name = Name::intern(target->name);
    if (!target->subscript) {
        return state.variables.scalar(name) != nullptr;
    }
    const Variable* variable = state.variables.find(name);
    if (variable == nullptr) {
        return false;
    }
    if ((target->subscript == "@" || target->subscript == "*") &&
        (!variable->associative || state.compatibility <= 51)) {
        return variable->indexed       ? !variable->indexed->empty()
               : variable->associative ? !variable->associative->empty()
                                       : variable->value() != nullptr;
    }
    const auto key = state.variables.evaluateKey(variable, *target->subscript, once);
    if (!key) {
        state.error(concat(target->name, ": bad array subscript"));
    }
    return key && Variables::element(*variable, *key) != nullptr;
}

bool fileTest(char letter, const char* path) {
    if (letter == 'r' || letter == 'w' || letter == 'x') {
        return faccessat(AT_FDCWD, path, letter == 'r' ? R_OK : letter == 'w' ? W_OK : X_OK, AT_EACCESS) == 0;
    }
    struct stat facts{};
    if ((letter == 'h' || letter == 'L' ? lstat(path, &facts) : stat(path, &facts)) != 0) {
        return false;
    }
    switch (letter) {
    case 'b':
        return S_ISBLK(facts.st_mode);
    case 'c':
        return S_ISCHR(facts.st_mode);
    case 'd':
        return S_ISDIR(facts.st_mode);
    case 'f':
        return S_ISREG(facts.st_mode);
    case 'p':
        return S_ISFIFO(facts.st_mode);
    case 'S':
        return S_ISSOCK(facts.st_mode);
    case 'h':
    case 'L':
        return S_ISLNK(facts.st_mode);
    case 'g':
        return (facts.st_mode & S_ISGID) != 0;
    case 'u':
        return (facts.st_mode & S_ISUID) != 0;
    case 'k':
        return (facts.st_mode & S_ISVTX) != 0;
    case 's':
        return facts.st_size > 0;
    case 'O':
        return facts.st_uid == geteuid();
    case 'G':
        return facts.st_gid == getegid();
    case 'N':
        return timeKey(facts.st_mtim) > timeKey(facts.st_atim);
    default:
        return true;
    }
}

} // namespace

bool isUnaryTest(std::string_view op) {
    return op.size() == 2 && op[0] == '-' &&
           std::string_view("abcdefghknoprstuvwxzGLNORS").find(op[1]) != std::string_view::npos;
}

bool unaryTest(State& state, char letter, const std::string& operand) {
    switch (letter) {
    case 'n':
        return !operand.empty();
    case 'z':
        return operand.empty();
    case 'v':
        return variableIsSet(state, operand);
    case 'o': {
        const OptionName* option = findOption(setOptionNames(), operand);
        return option != nullptr && state.options[option->option];
    }
    case 'R': {
        const Variable* variable = state.variables.findItself(Name::find(operand));
        return variable != nullptr && variable->has(attribute::kNameRef) && !variable->has(attribute::kUnset);
    }
    case 't': {
        const std::int64_t number = parseInteger(operand).value_or(-1);
        if (number < 0 || number > INT_MAX || (number == STDOUT_FILENO && state.output.capturing())) {
            return false;
        }
        return !PrivateDescriptor::isPrivate(static_cast<int>(number)) && isatty(static_cast<int>(number)) != 0;
    }
    default:
        prepareToLookAt(state, operand);
        return fileTest(letter, operand.c_str());
    }
}

bool fileComparison(State& state, std::string_view op, const std::string& left, const std::string& right) {
    prepareToLookAt(state, left);
    prepareToLookAt(state, right);
    struct stat first{};
    struct stat second{};
    const bool hasFirst = stat(left.c_str(), &first) == 0;
    const bool hasSecond = stat(right.c_str(), &second) == 0;
    if (op == "-ef") {
        return hasFirst && hasSecond && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
    }
    const auto firstAge = std::tuple(hasFirst, timeKey(first.st_mtim));
    const auto secondAge = std::tuple(hasSecond, timeKey(second.st_mtim));
    return op == "-nt" ? firstAge > secondAge : firstAge < secondAge;
}

} // namespace nacre
