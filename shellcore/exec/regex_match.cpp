#include "shellcore/exec/regex_match.h"

#include "shellcore/base/character_tables.h"
#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"

#include <algorithm>
#include <clocale>
#include <regex.h>

namespace nacre {
namespace {

struct CompiledRegex {
    CompiledRegex(std::string source, int compileFlags, bool forAscii)
        : text(std::move(source)), flags(compileFlags), ascii(forAscii),
          valid(regcomp(&regex, text.c_str(), flags) == 0) {}
    ~CompiledRegex() {
        if (valid) {
            regfree(&regex);
        }
    }
    CompiledRegex(const CompiledRegex&) = delete;
    CompiledRegex& operator=(const CompiledRegex&) = delete;

    std::string text;
    int flags;
    bool ascii;
    unsigned localeGeneration = localeFacts.generation;
    regex_t regex{};
    bool valid;
};

/// regcomp recurses for each group, and does not check its stack.
bool nestsTooDeeply(std::string_view regex) {
    constexpr int kDeepestGroup = 200;
    int depth = 0;
    for (std::size_t at = 0; regex.size() > kDeepestGroup && at < regex.size() && depth <= kDeepestGroup;
         at += regex[at] == '\\' ? 2 : 1) {
        depth += regex[at] == '(' ? 1 : regex[at] == ')' && depth > 0 ? -1 : 0;
    }
    return depth > kDeepestGroup;
}

/// Compiling costs far more than matching, so the most recent ones are kept.
const CompiledRegex& compiledRegex(const std::string& text, int flags, bool ascii) {
    constexpr std::size_t kKept = 32;
    static auto* const recent = new std::vector<std::unique_ptr<CompiledRegex>>;
    auto found = std::ranges::find_if(*recent, [&](const auto& known) {
        return known->text == text && known->flags == flags && known->ascii == ascii &&
               known->localeGeneration == localeFacts.generation;
    });
    if (found == recent->end()) {
        recent->resize(std::min(recent->size(), kKept - 1));
        found = recent->insert(recent->end(), std::make_unique<CompiledRegex>(text, flags, ascii));
    }
    std::rotate(recent->begin(), found, found + 1);
    return *recent->front();
}

} // namespace

int matchRegex(State& state, const std::string& subject, const std::string& regex) {
    if (nestsTooDeeply(regex)) {
        state.commandError("regular expression nested too deeply");
        return 2;
    }
    // On ASCII the C locale gives the same answers, several times as fast.
    const bool ignoreCase = state.options[Option::NoCaseMatch];
    const bool ascii = (localeFacts.bytewiseCollation || regex.find('[') == std::string::npos) && !ignoreCase &&
                       isAscii(regex) && isAscii(subject);
    if (!ascii) {
        loadCharacterTables();
    }
    static const auto plainLocale = newlocale(LC_ALL_MASK, "C", nullptr);
    const auto outerLocale = uselocale(ascii ? plainLocale : nullptr);
    const ScopeExit restoreLocale([&] { uselocale(outerLocale); });
    const CompiledRegex& compiled = compiledRegex(regex, REG_EXTENDED | (ignoreCase ? REG_ICASE : 0), ascii);
    if (!compiled.valid) {
        return 2;
    }
    std::vector<regmatch_t> groups(compiled.regex.re_nsub + 1);
    const bool matched = regexec(&compiled.regex, subject.c_str(), groups.size(), groups.data(), 0) == 0;
    std::vector<std::string> captures;
    for (const regmatch_t& group : matched ? std::span(groups) : std::span<regmatch_t>()) {
        captures.push_back(group.rm_so < 0 ? ""
                                           : subject.substr(static_cast<std::size_t>(group.rm_so),
                                                            static_cast<std::size_t>(group.rm_eo - group.rm_so)));
    }
    static const Name matches = Name::intern("BASH_REMATCH");
    state.variables.forceArray(state.variables.obtainGlobal(matches), captures);
    return matched ? 0 : 1;
}

} // namespace nacre
