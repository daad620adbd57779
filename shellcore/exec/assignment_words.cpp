// Arguments that look like assignments: those of `declare` and its kin, and all of them under `set -k`.
#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/exec/interpreter.h"

#include <algorithm>

namespace nacre {
namespace {

/// The attributes that the options so far turn on; `global` is set by -g.
Attributes declaredAttributes(Args arguments, bool& global) {
    using namespace attribute;
    constexpr std::pair<char, Attributes> kLetters[] = {{'a', kIndexed}, {'A', kAssociative}, {'i', kInteger},
                                                        {'l', kLower},   {'u', kUpper},       {'c', kCapitalize}};
    Attributes attributes = 0;
    for (const std::string& argument : arguments.subspan(1)) {
        if (argument == "--" || !(argument.starts_with('-') || argument.starts_with('+'))) {
            break;
        }
        for (const auto& [letter, flag] : kLetters) {
            attributes |= argument[0] == '-' && argument.find(letter) != std::string::npos ? flag : 0;
        }
        global = global || (argument[0] == '-' && argument.find('g') != std::string::npos);
    }
    return attributes;
}

std::string tracedArray(std::string_view target, ArrayValues& array) {
    std::string text = concat(target, "(");
    auto key = array.keys.begin();
    for (std::size_t i = 0; i < array.values.size(); ++i) {
        text += i > 0 ? " " : "";
        if (key != array.keys.end() && key->position == i) {
            text += concat("[", singleQuoted(key->text), key->append ? "]+=" : "]=");
            ++key;
        }
        text += singleQuoted(array.values[i]);
    }
    return text += ')';
}

} // namespace

void Interpreter::expandWithAssignmentWords(const SimpleCommand& command, Name name, Fields& arguments,
                                            KeywordAssignments& keywords) {
    for (auto word = command.words.begin();
         shell_.options[Option::Posix] && name && name.text() == "command" && ++word != command.words.end();) {
        const std::string* text = literalText(*word);
        name = text != nullptr ? Name::find(*text) : Name();
    }
    const Builtin* builtin = shell_.builtins.find(name);
    const bool declares = builtin != nullptr && (builtin->flags & Builtin::kDeclaration) != 0;
    for (const Word& word : command.words) {
        if (word.looksLikeAssignment && shell_.options[Option::Keyword]) {
            StringReader reader(word.written());
            const auto program =
                Parser(reader, ParseSettings(), {.origin = Origin::Expansion, .firstLine = command.line})
                    .next()
                    .program;
            if (program && program->command && program->command->kind == CommandKind::Simple &&
                !program->command->as<SimpleCommand>().assignments.empty()) {
                keywords.push_back(program);
                continue;
            }
        }
        if (!declares || !word.looksLikeAssignment) {
            expander.expandFields(word, WordRole::Argument, arguments);
        } else if (word.parts.back().kind == PartKind::ArrayLiteral && builtin->name != "alias") {
            declareArray(word, builtin->name, arguments);
        } else if ((traitsOf(word) & trait::kBraces) != 0) {
            expander.expandFields(word, WordRole::DeclarationArgument, arguments);
        } else {
            expander.expandString(word, WordRole::DeclarationArgument, arguments.add());
        }
    }
}

void Interpreter::declareArray(const Word& word, std::string_view builtin, Fields& arguments) {
    Variables& variables = shell_.variables;
    const std::string_view written = word.source->slice({word.span.begin, word.parts.back().span.begin});
    const Name name = Name::intern(written.substr(0, namePrefixLength(written)));
    if (written[name.text().size()] == '[') {
        shell_.error(concat(written.substr(0, written.rfind(']') + 1), ": cannot assign list to array member"));
        throw ShellError();
    }
    bool global = false;
    const Attributes attributes = declaredAttributes(arguments.view(), global);
    const bool local = !global && shell_.inFunction() && builtin != "export" && builtin != "readonly";
    const Variable* known = global ? variables.findGlobal(name) : variables.find(name);
    const bool reusesKnown = known != nullptr && (!local || known->scope == variables.functionScope() ||
                                                  variables.innermost(name)->scope == variables.functionScope());
    const bool associative = (attributes & attribute::kAssociative) != 0 || (reusesKnown && known->associative);

    if (ExpansionObserver* observer = shell_.expansionObserver) [[unlikely]] {
        // The builtin receives the bare name, and the elements are words of their own.
        Word bare;
        bare.source = word.source;
        bare.span = {word.span.begin, word.span.begin + static_cast<std::uint32_t>(name.text().size())};
        observer->wordStarted(bare, WordRole::Argument);
        observer->wordFinished(Args(&name.text(), 1));
    }
    const auto array = expander.arrays.lease();
    array->declared = true;
    expander.expandArray(word.parts.back().as<ArrayLiteralPart>(), associative, *array);
    if (tracing()) {
        trace(tracedArray(written, *array));
    }
    arguments.add(name.text());

    const ScopedValue unnamed(shell_.commandName, std::string_view());
    Variable* variable = local    ? variables.obtainLocal(name)
                         : global ? &variables.obtainGlobal(name)
                                  : variables.obtain(name);
    if (variable != nullptr && variable->has(attribute::kNameRef)) {
        variable = variables.obtain(name);
    }
    if (variable == nullptr && local) {
        return;
    }
    if (variable == nullptr || !variables.checkWritable(*variable)) {
        throw ShellError();
    }
    if (!variables.makeArray(*variable, associative && (attributes & attribute::kIndexed) == 0 ? attribute::kAssociative
                                                                                               : attribute::kIndexed)) {
        shell_.error(concat(name.text(), variable->indexed ? ": cannot convert indexed to associative array"
                                                           : ": cannot convert associative to indexed array"));
        throw ShellError();
    }
    constexpr Attributes kCases = attribute::kLower | attribute::kUpper | attribute::kCapitalize;
    variables.setAttributes(*variable, attributes & ~attribute::kArray, (attributes & kCases) != 0 ? kCases : 0);
    if (!expander.assignArray(*variable, *array, written.ends_with("+=") ? AssignMode::Append : AssignMode::Replace)) {
        throw ShellError();
    }
}

} // namespace nacre
