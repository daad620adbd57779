// The parser, the expander, arithmetic, patterns and printf.
#include "shellcore/base/characters.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/exec/shell.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/pattern/pattern.h"
#include "shellcore/syntax/outline.h"
#include "shellcore/syntax/printer.h"
#include "shellcore/syntax/walk.h"
#include "tests/fuzz/targets.h"

#include <algorithm>
#include <cstdlib>
#include <fnmatch.h>
#include <map>

namespace nacre::fuzz {
namespace {

/// The input's length picks the options, so that any script is a valid input as it stands.
bool optionBit(std::string_view input, unsigned bit) {
    return ((input.size() >> bit) & 1U) != 0;
}

class VariedSettings : public ParseSettings {
public:
    explicit VariedSettings(std::string_view input) : input_(input) {}

    const std::string* findAlias(std::string_view name) const override {
        static const std::map<std::string_view, std::string> kAliases{
            {"A", "B "}, {"B", "A x; {"}, {"C", "cat <<E\n"}, {"D", "echo \"$("}, {"F", ""}};
        const auto found = kAliases.find(name);
        return found != kAliases.end() && optionBit(input_, 0) ? &found->second : nullptr;
    }
    bool extendedGlobs() const override { return optionBit(input_, 1); }
    bool posixMode() const override { return optionBit(input_, 2); }

private:
    std::string_view input_;
};

bool liesWithin(Span span, std::string_view text) {
    return span.begin <= span.end && span.end <= text.size();
}

class SpanChecker : public TreeVisitor {
public:
    bool visitCommand(const Command& command) override {
        require(liesWithin(command.span, command.source->text), "a command lies within its source");
        require(command.source->positionOf(command.span.begin).column >= 0, "a command has a column");
        return true;
    }
    bool visitWord(const Word& word) override {
        require(word.source == nullptr || liesWithin(word.span, word.source->text), "a word lies within its source");
        return true;
    }
};

/// Calls `take` for each command that parses. Returns whether all did.
bool parseAll(std::string_view text, const ParseSettings& settings, const std::function<void(const Command&)>& take) {
    StringReader reader(text);
    Parser parser(reader, settings, {});
    bool isValid = true;
    for (ParseResult result = parser.next(); result.program || result.error; result = parser.next()) {
        isValid = isValid && !result.error;
        if (result.program && result.program->command) {
            take(*result.program->command);
        } else if (result.error && result.error->atEndOfInput) {
            break;
        }
    }
    return isValid;
}

/// A state with variables of every kind, in which a substitution gives its own text.
class Sandbox : public State, private Effects {
public:
    explicit Sandbox(std::string_view input) : expander_(makeExpander(*this, *this)) {
        errorSink = [](std::string_view) {};
        globDirectory = NACRE_FUZZ_INPUTS;
        budget = &budget_;
        options[Option::ExtGlob] = true;
        options[Option::NoUnset] = optionBit(input, 0);
        options[Option::Posix] = optionBit(input, 1);
        const std::vector<std::string> words{"one two", "", "*", "7", "日本\xff"};
        positional.set(words);
        variables.assignArray(Name::intern("a"), words);
        variables.assign("x", " aé b:c/d.e ");
        variables.assign("e", "");
        variables.assign("i", "3");
        variables.assign("s", "s");
        variables.assign("p", "a[@]");
        if (optionBit(input, 2)) {
            variables.assign("IFS", "é: ");
        }
        Variable& table = variables.obtainGlobal(Name::intern("h"));
        variables.makeArray(table, attribute::kAssociative);
        variables.assignElement(table, {0, "k"}, "v");
        variables.assign("r", "a[1]");
        variables.setAttributes(variables.obtainGlobal(Name::intern("r")), attribute::kNameRef);
    }

private:
    int substituteCommand(const SubstitutionPart& /*part*/, std::string& into) override {
        into += "some output\n";
        return 0;
    }
    std::string substituteProcess(const SubstitutionPart& /*part*/) override { return "/dev/fd/63"; }

    std::size_t budget_ = 300;
    std::unique_ptr<Evaluator> expander_;
};

/// An error that was reported is a good outcome.
template <typename Action>
bool succeeds(Action action) {
    try {
        action();
        return true;
    } catch (const ShellError&) {
        return false;
    }
}

class WordExpander : public TreeVisitor {
public:
    explicit WordExpander(State& state) : state_(state) {}

    bool visitCommand(const Command& command) override {
        if (command.kind == CommandKind::Simple) {
            for (const Word& word : command.as<SimpleCommand>().words) {
                Fields fields;
                succeeds([&] { expandWord(state_, word, WordRole::Argument, fields); });
            }
        }
        return true;
    }

private:
    State& state_;
};

/// A width of a thousand million is obeyed, and would only exhaust the fuzzer's memory.
bool asksForHugeField(const std::vector<std::string>& parts) {
    constexpr long long kWidest = 99999;
    const auto isHuge = [](const char* text, int base) {
        const long long number = std::strtoll(text, nullptr, base);
        return number > kWidest || number < -kWidest;
    };
    const std::string& format = parts.front();
    for (std::size_t at = 0; at < format.size(); ++at) {
        if (isHuge(&format[at], 10)) {
            return true;
        }
    }
    return format.find('*') != std::string::npos &&
           std::ranges::any_of(parts, [&](const std::string& part) { return isHuge(part.c_str(), 0); });
}

} // namespace

void fuzzParser(std::string_view input) {
    const Outline outline = outlineOf(input);
    for (const Outline::Statement& statement : outline.statements) {
        require(liesWithin(statement.span, input), "a statement lies within the text");
    }
    for (const Outline::Problem& problem : outline.problems) {
        require(liesWithin(problem.span, input), "a problem lies within the text");
    }
    const VariedSettings settings(input);
    // Bash's own printer gives text that does not parse for some of these, and its format is what is printed.
    const bool printsFaithfully =
        !optionBit(input, 0) && input.find_first_of(std::string_view("\\<>\0", 4)) == SIZE_MAX;
    parseAll(input, settings, [&](const Command& command) {
        SpanChecker checker;
        walkTree(command, checker);
        const auto printAgain = [](const Command& again) { printFunction("f", again); };
        const std::string printed = printCommand(command);
        const bool parses = parseAll(printed, settings, printAgain);
        // Bash also drops the parenthesis that lets `esac` be a pattern.
        const bool hasEsacPattern = printed.find(" esac)") != SIZE_MAX || printed.find(" esac |") != SIZE_MAX;
        require(parses || !printsFaithfully || hasEsacPattern, "what is printed parses again");
    });
}

void fuzzExpansion(std::string_view input) {
    const std::vector<std::string> parts = partsOf(input, 2);
    Sandbox state(input);
    state.variables.assign("v", parts[1]);
    parseAll(parts[0], state, [&](const Command& command) {
        WordExpander expander(state);
        walkTree(command, expander);
    });
    succeeds([&] { expandText(state, parts[1], WordSyntax::HereDocument); });
    succeeds(
        [&] { assignArrayText(state, state.variables.obtainGlobal(Name::intern("a")), parts[1], AssignMode::Append); });
}

void fuzzArithmetic(std::string_view input) {
    const std::vector<std::string> parts = partsOf(input, 2);
    const auto evaluate = [&](ExpansionObserver* observer) {
        Sandbox state(input);
        state.variables.assign("v", parts[1]);
        state.expansionObserver = observer;
        std::optional<std::int64_t> value;
        succeeds([&] { value = state.evaluator->evaluate(parts[0]); });
        succeeds([&] { state.evaluator->evaluateIndex(parts[0]); });
        return value;
    };
    ExpansionObserver observer;
    require(evaluate(nullptr) == evaluate(&observer), "watching changes no result");
}

void fuzzPattern(std::string_view input) {
    const std::vector<std::string> parts = partsOf(input, 2);
    const std::string& text = parts[1];
    const PatternOptions options{.extended = optionBit(input, 0),
                                 .ignoreCase = optionBit(input, 1),
                                 .explicitDot = optionBit(input, 2),
                                 .pathName = optionBit(input, 3)};
    const Pattern pattern(parts[0], options);
    const bool matches = pattern.matches(text);
    for (const bool longest : {false, true}) {
        require(pattern.matchPrefix(text, longest).value_or(0) <= text.size(), "a prefix lies within the text");
        require(pattern.matchSuffix(text, longest).value_or(0) <= text.size(), "a suffix lies within the text");
    }
    const auto found = pattern.find(text, 0);
    require(!found || (found->begin <= found->end && found->end <= text.size()), "a match lies within the text");
    if (options == PatternOptions() && isAscii(input) && parts[0].find_first_of("[\\") == std::string::npos) {
        require(matches == (fnmatch(parts[0].c_str(), text.c_str(), 0) == 0), "* and ? match as in the C library");
    }
    std::string quoted;
    appendQuotedPattern(quoted, text);
    require(Pattern(quoted, options).matches(text), "quoted text matches itself");
    require(!hasWildcards(quoted, options.extended), "quoted text has no wildcards");
    require(removePatternQuoting(quoted) == text, "quoting can be removed");
}

void fuzzPrintf(std::string_view input) {
    static auto* const shell = new Shell;
    std::vector<std::string> words = partsOf(input, 1);
    if (asksForHugeField(words)) {
        return;
    }
    words.insert(words.begin(), {"printf", "--"});
    shell->errorSink = [](std::string_view) {};
    shell->options[Option::Posix] = optionBit(input, 0);
    const std::size_t mark = shell->output.beginCapture();
    succeeds([&] { builtinPrintf(*shell, words); });

    shell->output.endCapture(mark);
}

} // namespace nacre::fuzz
