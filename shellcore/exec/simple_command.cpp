// A simple command: its words, assignments and redirections, and the search for what it names.
#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/process/jobs.h"
#include "shellcore/process/redirections.h"

#include <algorithm>
#include <cstring>
#include <sys/stat.h>

namespace nacre {

using namespace placement;

namespace {

struct SimpleCommandFacts : NodeCache {
    /// Set if the first word is plain text.
    Name name;
    bool hasAssignmentWords = false;

    explicit SimpleCommandFacts(const SimpleCommand& command)
        : hasAssignmentWords(std::ranges::any_of(command.words, &Word::looksLikeAssignment)) {
        const std::string* text = literalText(command.words.front());
        if (text != nullptr &&
            (traitsOf(command.words.front()) & (trait::kBraces | trait::kWildcards | trait::kTilde)) == 0) {
            name = Name::intern(*text);
        }
    }
};

/// Redirections are expanded without the command's own assignments.
class HiddenPrefixes {
public:
    HiddenPrefixes(Variables& variables, bool any)
        : variables_(variables), hidden_(any ? variables.hideInnermostScope() : std::vector<Variable*>()) {}
    ~HiddenPrefixes() { variables_.reveal(hidden_); }
    HiddenPrefixes(const HiddenPrefixes&) = delete;
    HiddenPrefixes& operator=(const HiddenPrefixes&) = delete;

private:
    Variables& variables_;
    std::vector<Variable*> hidden_;
};

bool takesText(const Builtin* builtin, const SimpleCommand& command) {
    const Redirection& only = command.redirections.front();
    return builtin != nullptr && (builtin->flags & Builtin::kTakesText) != 0 && command.redirections.size() == 1 &&
           (only.kind == RedirectionKind::HereString || only.hereDocument) && only.descriptor <= 0 &&
           only.variable.empty();
}

bool isSpecial(const Builtin* builtin) {
    return builtin != nullptr && (builtin->flags & Builtin::kSpecial) != 0;
}

} // namespace

int Interpreter::executeSimple(const SimpleCommand& command, unsigned place) {
    if ((place & kOwnProcess) == 0) {
        if (!announce(command)) {
            return skipped();
        }
    } else if (shell_.line = command.line; shell_.debugger != nullptr && !askDebuggers(command, false)) {
        return 0;
    }
    expander.substitutionStatus = -1;
    if (command.words.empty()) {
        return conclude(command, runAssignments(command, {}), place);
    }
    const bool hadErrorTrap = shell_.traps[TrapTable::kError].action.has_value();
    const int status = runWords(command, place);
    // A command does not fire the ERR trap that it has just set.
    errorTrapIsNew_ =
        !hadErrorTrap && status != 0 && shell_.traps[TrapTable::kError].action && exemption_ == Exemption::None;
    return conclude(command, status, place);
}

int Interpreter::runWords(const SimpleCommand& command, unsigned place) {
    if (!command.cache) [[unlikely]] {
        command.cache = std::make_unique<SimpleCommandFacts>(command);
    }
    const auto& facts = static_cast<const SimpleCommandFacts&>(*command.cache);
    const auto fields = expander.fieldLists.lease();
    KeywordAssignments keywords;
    if (facts.hasAssignmentWords) {
        expandWithAssignmentWords(command, facts.name, *fields, keywords);
    } else {
        for (const Word& word : command.words) {
            expander.expandFields(word, WordRole::Argument, *fields);
        }
    }
    const Args arguments = fields->view();
    if (shell_.observer != nullptr) {
        shell_.observer->argumentsExpanded(arguments);
    }
    if (shell_.debugger != nullptr && !shell_.debugger->beforeRun(command, arguments)) {
        return 0;
    }
    if (arguments.empty()) {
        return runAssignments(command, keywords);
    }
    const Name name = facts.name ? facts.name : Name::find(arguments[0]);
    int status = 0;
    if (command.assignments.empty() && keywords.empty()) {
        if (tracing()) {
            traceWords(arguments);
        }
        status = runResolved(command, resolve(name, arguments[0], {}), arguments, place, false);
    } else {
        status = runWithPrefixes(command, keywords, name, arguments, place);
    }
    shell_.lastArgument.swap((*fields)[arguments.size() - 1]);
    return status;
}

int Interpreter::runAssignments(const SimpleCommand& command, const KeywordAssignments& keywords) {
    const auto assign = [this](const Assignment& assignment) {
        if (!(tracing() ? assignTraced(assignment) : expander.assign(assignment))) {
            throw ShellError{shell_.options[Option::Posix] ? Severity::Fatal : Severity::Abandon};
        }
    };
    std::ranges::for_each(command.assignments, assign);
    for (const auto& keyword : keywords) {
        assign(keyword->command->as<SimpleCommand>().assignments.front());
    }
    shell_.lastArgument.clear();
    if (!command.redirections.empty() && !Redirections(shell_, expander).apply(command.redirections)) {
        explain(StatusCause::RedirectionFailed);
        return 1;
    }
    if (expander.substitutionStatus < 0) {
        return 0;
    }
    explain(StatusCause::LastSubstitution);
    return expander.substitutionStatus;
}

bool Interpreter::assignPrefix(const Assignment& assignment) {
    if (assignment.subscript) {
        shell_.error(
            concat("`", assignment.name.text(), "[", assignment.subscript->text, "]': not a valid identifier"));
        return false;
    }
    if (const Variable* known = shell_.variables.find(assignment.name);
        known != nullptr && !shell_.variables.checkWritable(*known)) {
        return false;
    }
    const auto value = expander.strings.lease();
    if (assignment.array) {
        *value = expandText(shell_, writtenArray(*assignment.array), WordSyntax::Unquoted);
    } else {
        expander.expandString(assignment.value, WordRole::Assignment, *value);
    }
    if (!shell_.variables.assignTemporary(assignment.name, *value,
                                          assignment.append ? AssignMode::Append : AssignMode::Replace)) {
        return false;
    }
    if (tracing()) {
        const std::string_view result = shell_.variables.valueOr(assignment.name.text(), "");
        trace(concat(assignment.name.text(), "=", result.empty() ? "" : quotedIfNeeded(result)));
    }
    return true;
}

int Interpreter::runWithPrefixes(const SimpleCommand& command, const KeywordAssignments& keywords, Name name,
                                 Args arguments, unsigned place) {
    Variables& variables = shell_.variables;
    variables.pushScope(ScopeKind::Temporary);
    const ScopeExit pop([&] { variables.popScope(); });
    bool assigned = true;
    for (const Assignment& assignment : command.assignments) {
        assigned = assignPrefix(assignment) && assigned;
    }
    for (const auto& keyword : keywords) {
        assigned = assignPrefix(keyword->command->as<SimpleCommand>().assignments.front()) && assigned;
    }
    if (tracing()) {
        traceWords(arguments);
    }
    const Resolved resolved = resolve(name, arguments[0], {});
    if (shell_.options[Option::Posix]) {
        if (!assigned) {
            throw ShellError{isSpecial(resolved.builtin) ? Severity::Fatal : Severity::Abandon};
        }
        if (isSpecial(resolved.builtin)) {
            needOwnProcess();
            for (Variable* variable : variables.scope(variables.scopeCount() - 1).variables) {
                variables.setAttributes(*variable, attribute::kPropagates);
            }
        }
    }
    return runResolved(command, resolved, arguments, place, true);
}

Interpreter::Resolved Interpreter::resolve(Name name, std::string_view text, Lookup lookup) {
    Resolved resolved{lookup.functions ? shell_.functions.find(name) : nullptr, shell_.builtins.find(name)};
    const bool specialFirst = shell_.options[Option::Posix] && isSpecial(resolved.builtin);
    if (Observer* observer = shell_.observer; observer != nullptr && text.find('/') == std::string_view::npos)
        [[unlikely]] {
        const auto outcome = [](bool found) { return found ? LookupOutcome::Found : LookupOutcome::Missing; };
        if (specialFirst) {
            observer->lookedUp(LookupPlace::SpecialBuiltin, text, LookupOutcome::Found);
        } else if (observer->lookedUp(LookupPlace::Function, text, outcome(resolved.function != nullptr));
                   resolved.function == nullptr) {
            observer->lookedUp(LookupPlace::Builtin, text, outcome(resolved.builtin != nullptr));
        }
    }
    if (specialFirst) {
        resolved.function = nullptr;
    } else if (resolved.function != nullptr) {
        resolved.builtin = nullptr;
    }
    return resolved;
}

bool Interpreter::redirectWithout(Redirections& redirections, const SimpleCommand& command, bool prefixed) {
    const bool expands = prefixed && std::ranges::any_of(command.redirections, [](const Redirection& redirection) {
                             return redirection.hereDocument ||
                                    (traitsOf(redirection.target) & (trait::kExpansions | trait::kTilde)) != 0;
                         });
    const HiddenPrefixes hidden(shell_.variables, expands);
    if (redirections.apply(command.redirections)) {
        return true;
    }
    explain(StatusCause::RedirectionFailed);
    return false;
}

int Interpreter::runWithText(const SimpleCommand& command, const Builtin& builtin, Args arguments, bool prefixed) {
    const auto text = expander.strings.lease();
    {
        const HiddenPrefixes hidden(shell_.variables, prefixed);
        if (const Redirection& only = command.redirections.front(); only.hereDocument) {
            expander.expandHereDocument(*only.hereDocument, *text);
        } else {
            expander.expandString(only.target, WordRole::HereString, *text);
            *text += '\n';
        }
    }
    const ScopedValue offered(shell_.offeredInput, std::string_view(*text));
    return runBuiltin(builtin, arguments);
}

int Interpreter::runResolved(const SimpleCommand& command, const Resolved& resolved, Args arguments, unsigned place,
                             bool prefixed) {
    if (resolved.function == nullptr && resolved.builtin == nullptr) {
        return runProgram(&command, arguments, {}, place, prefixed);
    }
    Redirections redirections(shell_, expander);
    if ((place & kOwnProcess) != 0) {
        ++shell_.subshellLevel;
        redirections.keep();
        if (resolved.builtin == nullptr || resolved.builtin->name != "command") {
            shell_.signals->exposeChildrenToKeyboard(true);
        }
    }
    // Expanding a redirection could unset the function.
    const std::shared_ptr<Function> function =
        resolved.function != nullptr ? shell_.functions.share(resolved.function->name) : nullptr;
    if (!command.redirections.empty()) {
        if (takesText(resolved.builtin, command) && shell_.observer == nullptr) {
            return runWithText(command, *resolved.builtin, arguments, prefixed);
        }
        if (!redirectWithout(redirections, command, prefixed)) {
            return isSpecial(resolved.builtin) ? specialBuiltinFailed(shell_, 1) : 1;
        }
        redirections.markAsCall();
    }
    if (function) {
        const int status = callFunction(*function, arguments, prefixed, place);
        return command.redirections.empty() ? status : settleOutput(status);
    }
    const ScopedValue current(builtinRedirections, &redirections);
    return runBuiltin(*resolved.builtin, arguments);
}

int Interpreter::runBuiltin(const Builtin& builtin, Args arguments) {
    if ((builtin.flags & Builtin::kInline) == 0) {
        needOwnProcess();
        shell_.output.flush();
    }
    const ScopedValue named(shell_.commandName, builtin.name);
    const int status = builtin.run(shell_, arguments);
    const int error = shell_.output.finishCommand(shell_.expansionObserver == nullptr && shell_.debugger == nullptr);
    return error == 0 ? status : reportWriteError(error);
}

int Interpreter::reportWriteError(int error) {
    // An untrapped SIGPIPE ends the shell without a message.
    if (Signals::fatalPending()) {
        handleSignals();
    }
    shell_.commandError(concat("write error: ", std::strerror(error)));
    return 1;
}

int Interpreter::dispatch(Args arguments, Lookup lookup) {
    const Resolved resolved = resolve(Name::find(arguments[0]), arguments[0], lookup);
    if (resolved.function != nullptr) {
        return nacre::callFunction(shell_, *resolved.function, arguments);
    }
    return resolved.builtin != nullptr ? runBuiltin(*resolved.builtin, arguments)
                                       : runProgram(nullptr, arguments, lookup, 0, false);
}

std::optional<int> Interpreter::runShortcut(Args arguments, bool programFound) {
    const std::string& word = arguments[0];
    std::vector<std::string> words;
    struct stat facts{};
    if (std::string job; word.starts_with('%') && !shell_.forked) {
        words = {"fg", word};
    } else if (shell_.interactive && arguments.size() == 1 && shell_.variables.value("auto_resume") != nullptr &&
               shell_.jobs->hasStoppedMatch(word, job)) {
        words = {"fg", job};
    } else if (shell_.interactive && shell_.options[Option::AutoCd] &&
               (!programFound || word.find('/') != std::string::npos) && stat(word.c_str(), &facts) == 0 &&
               S_ISDIR(facts.st_mode)) {
        words = {"cd", "--"};
        words.insert(words.end(), arguments.begin(), arguments.end());
        shell_.writeError(tracedWords(words) + "\n");
    }
    return words.empty() ? std::nullopt : std::optional(dispatch(words, {}));
}

} // namespace nacre
