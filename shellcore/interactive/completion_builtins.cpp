// complete, compgen and compopt.
#include "shellcore/base/quoting.h"

#include "shellcore/builtins/option_parser.h"
#include "shellcore/interactive/completion.h"
#include "shellcore/interactive/completion_spec.h"
#include "shellcore/interactive/interactive_builtins.h"

namespace nacre {
namespace {

struct ActionName {
    std::string_view name;
    CompletionAction action;
    char letter = 0;
};
constexpr ActionName kActionNames[] = {
    {"alias", CompletionAction::Alias, 'a'},     {"arrayvar", CompletionAction::ArrayVariable},
    {"binding", CompletionAction::Binding},      {"builtin", CompletionAction::Builtin, 'b'},
    {"command", CompletionAction::Command, 'c'}, {"directory", CompletionAction::Directory, 'd'},
    {"disabled", CompletionAction::Disabled},    {"enabled", CompletionAction::Enabled},
    {"export", CompletionAction::Export, 'e'},   {"file", CompletionAction::File, 'f'},
    {"function", CompletionAction::Function},    {"helptopic", CompletionAction::HelpTopic},
    {"hostname", CompletionAction::Hostname},    {"group", CompletionAction::Group, 'g'},
    {"job", CompletionAction::Job, 'j'},         {"keyword", CompletionAction::Keyword, 'k'},
    {"running", CompletionAction::Running},      {"service", CompletionAction::Service, 's'},
    {"setopt", CompletionAction::SetOption},     {"shopt", CompletionAction::Shopt},
    {"signal", CompletionAction::Signal},        {"stopped", CompletionAction::Stopped},
    {"user", CompletionAction::User, 'u'},       {"variable", CompletionAction::Variable, 'v'},
};

/// In the order of CompletionOption.
constexpr std::array<std::string_view, 8> kCompletionOptionNames{"bashdefault", "default", "dirnames", "filenames",
                                                                 "noquote",     "nosort",  "nospace",  "plusdirs"};

constexpr std::pair<char, std::optional<std::string> CompletionSpec::*> kSpecTexts[] = {
    {'G', &CompletionSpec::glob},     {'W', &CompletionSpec::wordList}, {'P', &CompletionSpec::prefix},
    {'S', &CompletionSpec::suffix},   {'X', &CompletionSpec::filter},   {'C', &CompletionSpec::command},
    {'F', &CompletionSpec::function},
};

/// In the order of their precedence.
constexpr std::pair<char, std::string_view> kSpecialSpecs[] = {
    {'D', CompletionRegistry::kDefault}, {'E', CompletionRegistry::kEmpty}, {'I', CompletionRegistry::kInitial}};

std::optional<CompletionOption> findCompletionOption(Shell& shell, std::string_view name) {
    const auto* found = std::ranges::find(kCompletionOptionNames, name);
    if (found == kCompletionOptionNames.end()) {
        complain(shell, name, "invalid option name");
        return std::nullopt;
    }
    return static_cast<CompletionOption>(found - kCompletionOptionNames.begin());
}

/// False after a complaint.
bool applySpecOption(Shell& shell, CompletionSpec& spec, char letter, std::string_view argument) {
    if (letter == 'o') {
        const std::optional<CompletionOption> option = findCompletionOption(shell, argument);
        if (option) {
            spec.options.set(*option);
        }
        return option.has_value();
    }
    if (letter == 'F' && (argument.find_first_of("()<>;&| \t\n") != std::string_view::npos ||
                          (shell.options[Option::Posix] && !isName(argument)))) {
        invalidIdentifier(shell, argument);
        return false;
    }
    for (const auto& [known, text] : kSpecTexts) {
        if (letter == known) {
            spec.*text = argument;
            return true;
        }
    }
    for (const ActionName& action : kActionNames) {
        if (letter == 'A' ? argument == action.name : letter == action.letter) {
            spec.actions.set(action.action);
            return true;
        }
    }
    complain(shell, argument, "invalid action name");
    return false;
}

struct SpecArguments {
    CompletionSpec spec;
    /// Those of -p, -r, -D, -E and -I that were given.
    std::string switches;
    bool anyOption = false;
    Args operands;
};

std::optional<SpecArguments> parseSpecArguments(Shell& shell, Args args, std::string_view letters) {
    SpecArguments parsed;
    OptionParser options(shell, args, letters);
    while (const char letter = options.next()) {
        parsed.anyOption = true;
        if (std::string_view("prDEI").find(letter) != std::string_view::npos) {
            parsed.switches += letter;
        } else if (letter == '?' || !applySpecOption(shell, parsed.spec, letter, options.argument())) {
            return std::nullopt;
        }
    }
    parsed.operands = options.operands();
    return parsed;
}

Words namesOfSpecs(std::string_view switches, Args operands) {
    for (const auto& [letter, name] : kSpecialSpecs) {
        if (switches.find(letter) != std::string_view::npos) {
            return {std::string(name)};
        }
    }
    return {operands.begin(), operands.end()};
}

std::string printedSpecName(std::string_view name) {
    for (const auto& [letter, special] : kSpecialSpecs) {
        if (name == special) {
            return {'-', letter};
        }
    }
    return name.empty() || hasShellSyntax(name) ? singleQuoted(name) : std::string(name);
}

void printSpec(Shell& shell, std::string_view name, const CompletionSpec& spec) {
    std::string text = "complete ";
    for (std::size_t index = 0; index < kCompletionOptionNames.size(); ++index) {
        if (spec.options.has(static_cast<CompletionOption>(index))) {
            text += concat("-o ", kCompletionOptionNames[index], " ");
        }
    }
    std::string longActions;
    for (const ActionName& action : kActionNames) {
        if (spec.actions.has(action.action) && action.letter != 0) {
            text += {'-', action.letter, ' '};
        } else if (spec.actions.has(action.action)) {
            longActions += concat("-A ", action.name, " ");
        }
    }
    text += longActions;
    for (const auto& [letter, member] : kSpecTexts) {
        if (const std::optional<std::string>& value = spec.*member) {
            text += concat(std::string{'-', letter, ' '},
                           letter == 'F' ? printedSpecName(*value) : singleQuoted(*value), " ");
        }
    }
    shell.output.writeLine(text + printedSpecName(name));
}

void printSpecOptions(Shell& shell, std::string_view name, const CompletionSpec& spec) {
    shell.output.write("compopt ");
    for (std::size_t index = 0; index < kCompletionOptionNames.size(); ++index) {
        shell.output.write(concat(spec.options.has(static_cast<CompletionOption>(index)) ? "-o " : "+o ",
                                  kCompletionOptionNames[index], " "));
    }
    shell.output.writeLine(printedSpecName(name));
}

template <typename Action>
int forEachSpec(Shell& shell, const Words& names, Action action) {
    int status = 0;
    for (const std::string& name : names) {
        if (CompletionSpec* spec = completionRegistry().specs.find(name)) {
            action(name, *spec);
        } else {
            status = complain(shell, name, "no completion specification");
        }
    }
    return status;
}

} // namespace

int builtinComplete(Shell& shell, Args args) {
    const std::optional<SpecArguments> parsed = parseSpecArguments(shell, args, "abcdefgjko:prsuvA:G:W:P:S:X:F:C:DEI");
    if (!parsed) {
        return usageStatus(shell);
    }
    auto& specs = completionRegistry().specs;
    const Words names = namesOfSpecs(parsed->switches, parsed->operands);
    const auto print = [&shell](const std::string& name, const CompletionSpec& spec) { printSpec(shell, name, spec); };
    if (parsed->switches.find('p') != std::string::npos || (!parsed->anyOption && names.empty())) {
        if (names.empty()) {
            specs.forEach(print);
        }
        return forEachSpec(shell, names, print);
    }
    if (parsed->switches.find('r') != std::string::npos) {
        if (names.empty()) {
            specs.clear();
        }
        return forEachSpec(shell, names, [&](const std::string& name, const CompletionSpec&) { specs.erase(name); });
    }
    for (const std::string& name : names) {
        specs[name] = parsed->spec;
    }
    return names.empty() ? usageError(shell) : 0;
}

int builtinCompgen(Shell& shell, Args args) {
    const std::optional<SpecArguments> parsed = parseSpecArguments(shell, args, "abcdefgjko:suvA:G:W:P:S:X:F:C:");
    if (!parsed) {
        return usageStatus(shell);
    }
    if (!parsed->anyOption) {
        return 0;
    }
    const CompletionSpec& spec = parsed->spec;
    if (spec.function) {
        shell.commandError("warning: -F option may not work as you expect");
    }
    if (spec.command) {
        shell.commandError("warning: -C option may not work as you expect");
    }
    if (spec.function || spec.command || spec.actions.has(CompletionAction::Binding)) {
        shell.needOwnProcess();
    }
    CompletionContext context{.command = "compgen", .word = parsed->operands.empty() ? "" : parsed->operands[0]};
    context.fileNamePrefix = fileNamePrefixOf(shell, context.word);

    Words words = generateCompletions(shell, spec, context).words;
    if (words.empty() && spec.options.has(CompletionOption::BashDefault)) {
        words = defaultCompletions(shell, context.word, false);
    }
    if (words.empty() && spec.options.has(CompletionOption::Default)) {
        words = completionsOf(shell, CompletionAction::File, context.word);
    }
    for (const std::string& word : words) {
        shell.output.writeLine(word);
    }
    return words.empty() ? 1 : 0;
}

int builtinCompopt(Shell& shell, Args args) {
    OptionParser options(shell, args, "+o:DEI");
    std::vector<std::pair<CompletionOption, bool>> changes;
    std::string switches;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        if (letter != 'o') {
            switches += letter;
        } else if (const std::optional<CompletionOption> option = findCompletionOption(shell, options.argument())) {
            changes.emplace_back(*option, !options.startedWithPlus());
        } else {
            return usageStatus(shell);
        }
    }
    const auto apply = [&](const std::string& name, CompletionSpec& spec) {
        if (changes.empty()) {
            printSpecOptions(shell, name, spec);
        }
        for (const auto& [option, on] : changes) {
            spec.options.set(option, on);
        }
    };
    if (const Words names = namesOfSpecs(switches, options.operands()); !names.empty()) {
        return forEachSpec(shell, names, apply);
    }
    const CompletionRegistry& registry = completionRegistry();
    if (registry.running == nullptr) {
        shell.commandError("not currently executing completion function");
        return 1;
    }
    apply(registry.runningFor, *registry.running);
    return 0;
}

} // namespace nacre
