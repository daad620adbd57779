#include "shellcore/state/declaration_text.h"

#include "shellcore/base/quoting.h"

namespace nacre {

std::string attributeLetters(const Variable& variable) {
    using namespace attribute;
    constexpr std::pair<Attributes, char> kLetters[] = {
        {kIndexed, 'a'}, {kAssociative, 'A'}, {kInteger, 'i'},    {kNameRef, 'n'}, {kReadOnly, 'r'},
        {kTrace, 't'},   {kExported, 'x'},    {kCapitalize, 'c'}, {kLower, 'l'},   {kUpper, 'u'}};
    std::string letters;
    for (const auto& [flag, letter] : kLetters) {
        if (variable.has(flag)) {
            letters += letter;
        }
    }
    return letters;
}

std::string keyText(std::string_view key) {
    return needsAnsiCQuoting(key) || hasShellSyntax(key) || key == "@" ? quotedForDeclare(key) : std::string(key);
}

std::string arrayText(const Variable& variable) {
    std::string text = "(";
    if (variable.associative) {
        variable.associative->forEach([&](const std::string& key, const Scalar& element) {
            text += concat("[", keyText(key), "]=", quotedForDeclare(element.text()), " ");
        });
    } else if (variable.indexed) {
        variable.indexed->forEach([&](std::int64_t index, const Scalar& element) {
            text += concat(text.size() > 1 ? " [" : "[", std::to_string(index), "]=", quotedForDeclare(element.text()));
        });
    }
    return text += ')';
}

std::string declarationText(const Variable& variable) {
    const std::string letters = attributeLetters(variable);
    std::string text = concat("declare -", letters.empty() ? "-" : letters, " ", variable.name.text());
    if (!variable.has(attribute::kUnset)) {
        text += '=';
        text += variable.has(attribute::kArray) ? arrayText(variable) : quotedForDeclare(variable.scalar.text());
    }
    return text;
}

std::string assignmentText(const Variable& variable, bool posix) {
    const std::string& value = variable.scalar.text();
    const std::string prefix = variable.name.text() + "=";
    if (variable.has(attribute::kArray)) {
        return prefix + arrayText(variable);
    }
    if (!posix && needsAnsiCQuoting(value)) {
        return prefix + ansiCQuoted(value);
    }
    return prefix + (hasShellSyntax(value) ? singleQuoted(value) : value);
}

} // namespace nacre
