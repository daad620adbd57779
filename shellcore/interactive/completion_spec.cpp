#include "shellcore/interactive/completion_spec.h"

#include "shellcore/base/characters.h"
#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/pattern/pattern.h"

namespace nacre {
namespace {

constexpr int kRetryCompletion = 124;

void appendWords(Words& to, Words more) {
    std::ranges::move(more, std::back_inserter(to));
}

void expandListWord(Shell& shell, std::string_view text, Fields& fields) {
    if (text.find_first_of("$`\\'\"{~") == std::string_view::npos) {
        fields.add(text);
        return;
    }
    SyntaxError error;
    if (const auto parsed = parseWord(text, WordSyntax::Unquoted, shell, shell.line, error)) {
        const ScopedValue noGlob(shell.options[Option::NoGlob], true);
        expandWord(shell, parsed->word, WordRole::Other, fields);
    } else if (openQuoteOf(text) != 0) {
        fields.add(removeQuotes(text));
    } else {
        shell.error(concat(text, ": bad substitution"));
        throw ShellError{};
    }
}

Words wordListCompletions(Shell& shell, std::string_view list, const std::string& word) {
    const std::string separators(shell.fieldSeparators());
    Fields fields;
    for (std::size_t begin = 0; (begin = list.find_first_not_of(separators, begin)) < list.size();) {
        std::size_t end = begin;
        while (end < list.size() && separators.find(list[end]) == std::string::npos) {
            end = skipQuoted(list, end);
        }
        expandListWord(shell, list.substr(begin, end - begin), fields);
        begin = end;
    }
    const std::string prefix = removeQuotes(word);
    Words words;
    std::ranges::copy_if(fields.view(), std::back_inserter(words),
                         [&](const std::string& field) { return field.starts_with(prefix); });
    return words;
}

/// The COMP_ variables, for as long as a function or command runs.
class CompletionVariables {
public:
    CompletionVariables(Shell& shell, const CompletionContext& context, bool forProgram) : variables_(shell.variables) {
        const auto set = [&](std::string_view name, std::string_view value) {
            variables_.force(Name::intern(name), value);
            variables_.setAttributes(variables_.obtainItself(Name::intern(name)),
                                     forProgram ? attribute::kExported : 0);
        };
        set("COMP_LINE", context.line);
        set("COMP_POINT", std::to_string(countCharacters(std::string_view(context.line).substr(0, context.point))));
        set("COMP_TYPE", std::to_string(context.type));
        set("COMP_KEY", std::to_string(context.key));
        if (!forProgram) {
            variables_.assignArray(Name::intern("COMP_WORDS"), context.words);
            set("COMP_CWORD", std::to_string(context.wordIndex));
        }
    }
    ~CompletionVariables() {
        for (const std::string_view name :
             {"COMP_LINE", "COMP_POINT", "COMP_TYPE", "COMP_KEY", "COMP_WORDS", "COMP_CWORD"}) {
            variables_.unset(name);
        }
    }
    CompletionVariables(const CompletionVariables&) = delete;
    CompletionVariables& operator=(const CompletionVariables&) = delete;

private:
    Variables& variables_;
};

std::string previousWordOf(const CompletionContext& context) {
    return context.wordIndex > 0   ? context.words[static_cast<std::size_t>(context.wordIndex - 1)]
           : context.words.empty() ? ""
                                   : context.words[0];
}

void callCompletionFunction(Shell& shell, const std::string& name, const CompletionContext& context,
                            CompletionResult& result) {
    const Function* function = shell.functions.find(name);
    if (function == nullptr) {
        shell.error(concat("completion: function `", name, "' not found"));
        result.functionMissing = true;
        return;
    }
    const CompletionVariables variables(shell, context, false);
    const ScopeExit dropReply([&shell] { shell.variables.unset("COMPREPLY"); });
    const Words arguments{name, context.command, context.word, previousWordOf(context)};
    result.retry = callFunction(shell, *function, arguments) == kRetryCompletion;
    const Variable* reply = result.retry ? nullptr : shell.variables.find(Name::intern("COMPREPLY"));
    if (reply != nullptr && reply->indexed) {
        reply->indexed->forEach([&](std::int64_t, const Scalar& word) { result.words.push_back(word.text()); });
    } else if (reply != nullptr && !reply->associative && reply->value() != nullptr) {
        result.words.push_back(reply->value()->text());
    }
}

Words commandOutputCompletions(Shell& shell, const std::string& command, const CompletionContext& context) {
    const CompletionVariables variables(shell, context, true);
    const std::string output =
        captureOutput(shell, concat(command, " ", singleQuoted(context.command), " ", singleQuoted(context.word), " ",
                                    singleQuoted(previousWordOf(context))));
    Words words;
    for (std::size_t begin = 0; (begin = output.find_first_not_of('\n', begin)) != std::string::npos;) {
        std::size_t end = output.find('\n', begin);
        while (end != std::string::npos && output[end - 1] == '\\') {
            end = output.find('\n', end + 1);
        }
        words.push_back(output.substr(begin, end - begin));
        begin = end;
    }
    return words;
}

void filterCompletions(Shell& shell, std::string_view filter, const std::string& word, Words& words) {
    const bool extended = shell.options[Option::ExtGlob];
    const bool keepMatching = filter.starts_with('!') && !(extended && filter.starts_with("!("));
    const Pattern pattern(withAmpersandAs(filter.substr(keepMatching ? 1 : 0), word),
                          {.extended = extended, .ignoreCase = shell.options[Option::NoCaseMatch]});
    std::erase_if(words, [&](const std::string& each) { return pattern.matches(each) != keepMatching; });
}

} // namespace

CompletionRegistry& completionRegistry() {
    static auto* const registry = new CompletionRegistry;
    return *registry;
}

CompletionResult generateCompletions(Shell& shell, const CompletionSpec& spec, const CompletionContext& context) {
    CompletionResult result;
    Words& words = result.words;
    for (int index = 0; index < static_cast<int>(CompletionAction::Count); ++index) {
        if (const auto action = static_cast<CompletionAction>(index); spec.actions.has(action)) {
            const bool files = action == CompletionAction::File || action == CompletionAction::Directory;
            appendWords(words, completionsOf(shell, action, files ? context.fileNamePrefix : context.word));
        }
    }
    if (spec.glob) {
        appendWords(words, globCompletions(shell, *spec.glob));
    }
    if (spec.wordList) {
        appendWords(words, wordListCompletions(shell, *spec.wordList, context.word));
    }
    if (spec.function) {
        callCompletionFunction(shell, *spec.function, context, result);
    }
    if (spec.command) {
        appendWords(words, commandOutputCompletions(shell, *spec.command, context));
    }
    if (spec.filter) {
        filterCompletions(shell, *spec.filter, context.word, words);
    }
    if (spec.prefix || spec.suffix) {
        for (std::string& word : words) {
            word = concat(spec.prefix.value_or(""), word, spec.suffix.value_or(""));
        }
    }
    if (spec.options.has(CompletionOption::PlusDirs) ||
        (words.empty() && spec.options.has(CompletionOption::DirNames))) {
        appendWords(words, completionsOf(shell, CompletionAction::Directory, context.fileNamePrefix));
    }
    return result;
}

} // namespace nacre
