#include "shellcore/state/shell_variables.h"

#include "shellcore/base/scoped.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cstring>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

namespace nacre {
namespace {

void provide(State& state, std::string_view name, std::string_view value, Attributes on = 0) {
    const Name interned = Name::intern(name);
    state.variables.force(interned, value);
    state.variables.setAttributes(*state.variables.innermost(interned), on);
}

void provideDefault(State& state, std::string_view name, std::string_view value, Attributes on = 0) {
    if (state.variables.value(name) == nullptr) {
        provide(state, name, value, on);
    }
}

bool isCurrentDirectory(const std::string& path) {
    struct stat named{};
    struct stat current{};
    return path.starts_with('/') && (path + "/").find("/../") == std::string::npos && stat(path.c_str(), &named) == 0 &&
           stat(".", &current) == 0 && named.st_dev == current.st_dev && named.st_ino == current.st_ino;
}

void provideDirectories(State& state) {
    state.workingDirectory = state.variables.valueOr("PWD", "");
    if (!isCurrentDirectory(state.workingDirectory)) {
        std::array<char, PATH_MAX> path{};
        state.workingDirectory = getcwd(path.data(), path.size()) != nullptr ? path.data() : "";
        if (state.workingDirectory.empty()) {
            state.writeError(
                concat("shell-init: error retrieving current directory: getcwd: cannot access parent directories: ",
                       std::strerror(errno), "\n"));
        } else {
            provide(state, "PWD", state.workingDirectory, attribute::kExported);
        }
    }
    struct stat previous{};
    const std::string* old = state.variables.value("OLDPWD");
    if (old == nullptr || stat(old->c_str(), &previous) != 0 || !S_ISDIR(previous.st_mode)) {
        state.variables.unset("OLDPWD");
        state.variables.setAttributes(state.variables.obtainGlobal(Name::intern("OLDPWD")), attribute::kExported);
    }
}

void provideVersions(State& state) {
    utsname system{};
    uname(&system);
    const std::string machine =
        concat(system.machine, std::strcmp(system.machine, "x86_64") == 0 ? "-pc" : "-unknown", "-linux-gnu");
    provideDefault(state, "HOSTNAME", system.nodename);
    provideDefault(state, "HOSTTYPE", system.machine);
    provideDefault(state, "OSTYPE", "linux-gnu");
    provideDefault(state, "MACHTYPE", machine);
    provide(state, "BASH_VERSION", "5.2.15(1)-release");
    provide(state, "NACRE_VERSION", NACRE_VERSION);
    const Name parts = Name::intern("BASH_VERSINFO");
    state.variables.assignArray(parts, std::array<std::string, 6>{"5", "2", "15", "1", "release", machine});
    state.variables.setAttributes(*state.variables.innermost(parts), attribute::kReadOnly);
}

/// For values that cost system calls and are seldom read: made on first use, and ordinary from then on.
void settleValue(Variable& variable, std::string_view value) {
    variable.scalar.set(value);
    variable.attributes &= ~attribute::kDynamic;
    variable.dynamic = nullptr;
}

void keepAssigned(State& /*state*/, Variable& variable) {
    settleValue(variable, std::string(variable.scalar.text()));
}

void findLoginShell(State& /*state*/, Variable& variable) {
    const passwd* user = getpwuid(getuid());
    settleValue(variable, user != nullptr ? user->pw_shell : "/bin/sh");
}

void findOwnPath(State& state, Variable& variable) {
    std::array<char, PATH_MAX> path{};
    const bool found =
        !state.shellName.starts_with('/') && readlink("/proc/self/exe", path.data(), path.size() - 1) > 0;
    settleValue(variable, found ? path.data() : state.shellName);
}

constexpr DynamicBehavior kLoginShell{findLoginShell, keepAssigned};
constexpr DynamicBehavior kOwnPath{findOwnPath, keepAssigned};

void provideShellLevel(State& state) {
    constexpr std::int64_t kDeepest = 1000;
    std::int64_t level =
        std::clamp<std::int64_t>(parseInteger(state.variables.valueOr("SHLVL", "")).value_or(0), -1, INT_MAX - 1) + 1;
    if (level >= kDeepest) {
        state.warning(concat("shell level (", std::to_string(level), ") too high, resetting to 1"));
        level = 1;
    }
    provide(state, "SHLVL", std::to_string(level), attribute::kExported);
}

void applyCompatibility(State& state) {
    const std::string_view text = state.variables.valueOr("BASH_COMPAT", "");
    std::string digits(text);
    if (digits.size() == 3 && digits[1] == '.') {
        digits.erase(1, 1);
    }
    const std::int64_t level = digits.size() == 2 ? parseInteger(digits).value_or(0) : 0;
    const bool valid = level >= 31 && level <= 52;
    if (!valid && !text.empty()) {
        state.error(concat("BASH_COMPAT: ", text, ": compatibility value out of range"));
    }
    state.compatibility = valid ? static_cast<int>(level) : 52;
    int option = static_cast<int>(Option::Compat31);
    for (const int named : {31, 32, 40, 41, 42, 43, 44}) {
        state.options[static_cast<Option>(option++)] = state.compatibility == named;
    }
}

void followSpecialVariables(State& state) {
    Variables& variables = state.variables;
    variables.onChange("PATH", [&state] { state.hashedCommands.clear(); });
    variables.onChange("OPTIND", [&state] { state.getoptsOffset = 0; });
    variables.onChange("BASH_COMPAT", [&state] { applyCompatibility(state); });
    variables.onChange("IGNOREEOF",
                       [&state] { state.options[Option::IgnoreEof] = state.variables.value("IGNOREEOF") != nullptr; });
    variables.onChange("GLOBIGNORE", [&state] {
        const std::string* patterns = state.variables.value("GLOBIGNORE");
        if (patterns == nullptr || !patterns->empty()) {
            state.options[Option::DotGlob] = patterns != nullptr;
        }
    });
    const auto followPosix = [&state] {
        if (const bool on = state.variables.value("POSIXLY_CORRECT") != nullptr; on != state.options[Option::Posix]) {
            state.setOption(Option::Posix, on);
        }
    };
    variables.onChange("POSIXLY_CORRECT", followPosix);
    if (state.options[Option::Posix]) {
        provideDefault(state, "POSIXLY_CORRECT", "y");
    }
    followPosix();
    if (variables.value("BASH_COMPAT") != nullptr) {
        applyCompatibility(state);
    }
}

} // namespace

void initializeVariables(State& state, char* const* environment) {
    using namespace attribute;
    Variables& variables = state.variables;
    const ScopedValue notExporting(state.options[Option::AllExport], false);
    state.shellPid = getpid();
    variables.importEnvironment(environment);
    state.lastArgument = variables.valueOr("_", state.shellName);
    variables.unset("_");
    if (const std::string* name = variables.value("BASH_ARGV0")) {
        state.scriptName = *name;
    }
    defineDynamicVariables(state);
    provideDirectories(state);
    provideVersions(state);
    provideShellLevel(state);
    provideDefault(state, "PATH", "/usr/local/bin:/usr/local/sbin:/usr/bin:/usr/sbin:/bin:/sbin:.");
    provideDefault(state, "TERM", "dumb");
    provideDefault(state, "BASH_LOADABLES_PATH",
                   "/usr/local/lib/bash:/usr/lib/bash:/opt/local/lib/bash:/usr/pkg/lib/bash:/opt/pkg/lib/bash:.");
    provideDefault(state, "COMP_WORDBREAKS", " \t\n\"'@><=;|&(:");
    provide(state, "IFS", " \t\n");
    provide(state, "OPTIND", "1", kInteger);
    provide(state, "OPTERR", "1");
    const uid_t effectiveUser = geteuid();
    provideDefault(state, "UID", std::to_string(getuid()), kInteger | kReadOnly);
    provideDefault(state, "EUID", std::to_string(effectiveUser), kInteger | kReadOnly);
    provide(state, "PPID", std::to_string(getppid()), kInteger | kReadOnly);
    // PS4 is expanded, so root takes none from the environment.
    if (effectiveUser == 0 || variables.value("PS4") == nullptr) {
        provide(state, "PS4", "+ ");
    }
    variables.defineDynamic("BASH", kOwnPath);
    if (variables.value("SHELL") == nullptr) {
        variables.defineDynamic("SHELL", kLoginShell);
    }
    followSpecialVariables(state);
    followLocaleVariables(state);
}

} // namespace nacre
