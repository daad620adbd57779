#include "shellcore/base/character_tables.h"
#include "shellcore/base/characters.h"
#include "shellcore/state/shell_variables.h"

#include <cerrno>
#include <clocale>
#include <cstdlib>
#include <cstring>
#include <ctime>

namespace nacre {
namespace {

struct LocaleCategory {
    std::string_view variable;
    int category;
};
constexpr LocaleCategory kLocaleCategories[] = {{"LC_CTYPE", LC_CTYPE},
                                                {"LC_COLLATE", LC_COLLATE},
                                                {"LC_MESSAGES", LC_MESSAGES},
                                                {"LC_NUMERIC", LC_NUMERIC},
                                                {"LC_TIME", LC_TIME}};

/// `changed` is the variable that was just assigned, or empty at start-up.
void applyLocale(State& state, std::string_view changed) {
    loadCharacterTables();
    bool warned = false;
    for (const auto& [variable, category] : kLocaleCategories) {
        std::string wanted = "C";
        std::string_view source;
        for (const std::string_view candidate : {std::string_view("LANG"), variable, std::string_view("LC_ALL")}) {
            if (const std::string_view value = state.variables.valueOr(candidate, ""); !value.empty()) {
                wanted = value;
                source = candidate;
            }
        }
        // Loading a category costs several system calls, and C.UTF-8 differs from C only in its characters.
        if (wanted == "C.UTF-8" || wanted == "C.utf8") {
            if (category == LC_CTYPE && changed.empty() && !state.interactiveShell) {
                deferCharacterTables();
                continue;
            }
            wanted = category == LC_CTYPE ? wanted : "C";
        }
        errno = 0;
        if (wanted == std::setlocale(category, nullptr) || std::setlocale(category, wanted.c_str()) != nullptr) {
            continue;
        }
        const std::string reason = changed.empty() || errno == 0 ? "" : concat(": ", std::strerror(errno));
        if (source != "LANG" && source == (changed.empty() ? "LC_ALL" : changed) && !std::exchange(warned, true)) {
            state.warning(concat("setlocale: ", source, ": cannot change locale (", wanted, ")", reason));
        }
    }
    refreshLocaleFacts();
}

void applyTimeZone(State& state) {
    const Variable* zone = state.variables.find(Name::intern("TZ"));
    if (zone != nullptr && zone->has(attribute::kExported) && zone->value() != nullptr) {
        setenv("TZ", zone->value()->text().c_str(), 1);
    } else {
        unsetenv("TZ");
    }
    tzset();
}

} // namespace

void followLocaleVariables(State& state) {
    applyLocale(state, {});
    for (const std::string_view name :
         {"LANG", "LC_ALL", "LC_CTYPE", "LC_COLLATE", "LC_MESSAGES", "LC_NUMERIC", "LC_TIME"}) {
        state.variables.onChange(name, [&state, text = name.data()] { applyLocale(state, text); });
    }
    state.variables.onChange("TZ", [&state] { applyTimeZone(state); });
}

} // namespace nacre
