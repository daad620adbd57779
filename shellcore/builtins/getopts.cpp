#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"

namespace nacre {
namespace {

struct GetoptsStep {
    enum class Kind : unsigned char { End, Option, Unknown, MissingArgument };
    Kind kind = Kind::End;
    char letter = '?';
    std::optional<std::string_view> argument;
};

/// Takes one option. `index` counts words from 0, and `offset` is 0 between words.
GetoptsStep takeGetoptsOption(std::string_view letters, Args words, std::size_t& index, std::size_t& offset) {
    if (index >= words.size()) {
        index = words.size();
        offset = 0;
        return {};
    }
    const std::string_view word = words[index];
    if (offset == 0 || offset >= word.size()) {
        offset = 0;
        if (word.size() < 2 || word[0] != '-' || word == "--") {
            index += word == "--" ? 1 : 0;
            return {};
        }
        offset = 1;
    }
    const char letter = word[offset++];
    const std::string_view rest = word.substr(offset);
    const std::size_t at = letter == ':' ? std::string_view::npos : letters.find(letter);
    const bool takesArgument = at != std::string_view::npos && letters.substr(at + 1).starts_with(':');
    if (rest.empty() || takesArgument) {
        ++index;
        offset = 0;
    }
    if (!takesArgument) {
        return {at == std::string_view::npos ? GetoptsStep::Kind::Unknown : GetoptsStep::Kind::Option, letter, {}};
    }
    if (rest.empty() && index == words.size()) {
        return {GetoptsStep::Kind::MissingArgument, letter, {}};
    }
    return {GetoptsStep::Kind::Option, letter, rest.empty() ? std::string_view(words[index++]) : rest};
}

bool getoptsReportsErrors(Shell& shell) {
    const std::string_view setting = shell.variables.valueOr("OPTERR", "");
    return setting.empty() || parseInteger(setting).value_or(0) != 0;
}

} // namespace

int builtinGetopts(Shell& shell, Args args) {
    const std::optional<Args> operands = operandsWithoutOptions(shell, args);
    if (!operands || operands->size() < 2) {
        return operands ? usageError(shell) : usageStatus(shell);
    }
    static const Name indexName = Name::intern("OPTIND");
    static const Name argumentName = Name::intern("OPTARG");
    Variables& variables = shell.variables;
    const std::string_view letters = (*operands)[0];
    const std::string& name = (*operands)[1];
    const Args words = operands->size() > 2 ? operands->subspan(2) : shell.positional.values();

    std::int64_t position = 1;
    if (const Scalar* value = variables.scalar(indexName); value != nullptr && !value->toNumber(position)) {
        position = parseInteger(value->text()).value_or(1);
    }
    auto index = static_cast<std::size_t>(std::max<std::int64_t>(position, 1) - 1);
    std::size_t offset = shell.getoptsOffset;
    const GetoptsStep step = takeGetoptsOption(letters, words, index, offset);
    variables.assignNumber(indexName, static_cast<std::int64_t>(index) + 1);
    shell.getoptsOffset = offset;

    char result = step.kind == GetoptsStep::Kind::Option ? step.letter : '?';
    const bool wrong = step.kind == GetoptsStep::Kind::Unknown || step.kind == GetoptsStep::Kind::MissingArgument;
    const std::string_view letter(&step.letter, 1);
    if (step.argument) {
        variables.assign(argumentName, *step.argument);
    } else if (wrong && letters.starts_with(':')) {
        variables.assign(argumentName, letter);
        result = step.kind == GetoptsStep::Kind::Unknown ? '?' : ':';
    } else {
        variables.unset("OPTARG");
        if (wrong && getoptsReportsErrors(shell)) {
            const bool unknown = step.kind == GetoptsStep::Kind::Unknown;
            shell.writeError(concat(shell.scriptName,
                                    unknown ? ": illegal option -- " : ": option requires an argument -- ", letter,
                                    "\n"));
        }
    }
    if (!isName(name)) {
        return invalidIdentifier(shell, name);
    }
    const bool stored = variables.assign(name, {&result, 1});
    if (step.kind == GetoptsStep::Kind::End) {
        return 1;
    }
    return stored ? 0 : 2;
}

} // namespace nacre
