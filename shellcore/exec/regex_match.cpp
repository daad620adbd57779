#include "shellcore/exec/regex_match.h"

#include "shellcore/base/characters.h"

#include <algorithm>
#include <regex.h>

namespace nacre {
namespace {

struct CompiledRegex {
    CompiledRegex(std::string source, int compileFlags)
        : text(std::move(source)), flags(compileFlags), valid(regcomp(&regex, text.c_str(), flags) == 0) {}
    ~CompiledRegex() {
        if (valid) {
            regfree(&regex);
        }
    }
    CompiledRegex(const CompiledRegex&) = delete;
    CompiledRegex& operator=(const CompiledRegex&) = delete;

    std::string text;
    int flags;
    unsigned localeGeneration = localeFacts.generation;
    regex_t regex{};
    bool valid;
};

/// Compiling costs far more than matching, so the most recent ones are kept.
const CompiledRegex& compiledRegex(const std::string& text, int flags) {
    constexpr std::size_t kKept = 32;
    static auto* const recent = new std::vector<std::unique_ptr<CompiledRegex>>;
    auto found = std::ranges::find_if(*recent, [&](const auto& known) {
        return known->text == text && known->flags == flags && known->localeGeneration == localeFacts.generation;
    });
    if (found == recent->end()) {
        recent->resize(std::min(recent->size(), kKept - 1));
        found = recent->insert(recent->end(), std::make_unique<CompiledRegex>(text, flags));
    }
    std::rotate(recent->begin(), found, found + 1);
    return *recent->front();
}

} // namespace

int matchRegex(State& state, const std::string& subject, const std::string& regex) {
    const CompiledRegex& compiled =
        compiledRegex(regex, REG_EXTENDED | (state.options[Option::NoCaseMatch] ? REG_ICASE : 0));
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
    state.variables.forceArray(state.variables.obtainGlobal(Name::intern("BASH_REMATCH")), captures);
    return matched ? 0 : 1;
}

} // namespace nacre
