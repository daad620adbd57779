// `${x@Q}` and its family.
#include "shellcore/base/characters.h"
#include "shellcore/base/quoting.h"
#include "shellcore/expand/parameter_expansion.h"
#include "shellcore/state/declaration_text.h"

namespace nacre {

void ParameterExpansion::emitTransformed() {
    const char letter = syntax_.symbol;
    if (letter == 0 || std::string_view("QEPAaUuLKk").find(letter) == std::string_view::npos) {
        if (isSet()) {
            failAsBadSubstitution();
        }
        emitValues();
    } else if (letter == 'A') {
        emitDeclaration();
    } else if (letter == 'a') {
        const std::string letters = variable_ != nullptr ? attributeLetters(*variable_) : "";
        if (isSet() || variable_ == nullptr || (shape_ != Shape::Single && !variable_->has(attribute::kUnset))) {
            emitEach([&](std::string_view, std::string& out) { out += letters; });
        } else {
            emit(letters);
        }
    } else if ((letter == 'K' || letter == 'k') && shape_ != Shape::Single && variable_ != nullptr &&
               variable_->has(attribute::kArray)) {
        emitPairs();
    } else {
        emitEach([&](std::string_view value, std::string& out) {
            if (letter == 'E') {
                std::string decoded;
                decodeEscapes(value, EscapeStyle::AnsiC, decoded);
                out.append(decoded, 0, decoded.find('\0'));
            } else if (letter == 'P') {
                if (stackIsLow()) {
                    fail("expansion nested too deeply");
                }
                out += expandPrompt(state_, std::string(value),
                                    state_.options[Option::Emacs] || state_.options[Option::Vi]);
            } else if (letter == 'U' || letter == 'L') {
                out += changeCase(value, letter == 'U' ? CaseChange::Upper : CaseChange::Lower);
            } else if (letter == 'u') {
                const std::size_t first = skipCharacters(value, 0, 1);
                out.append(changeCase(value.substr(0, first), CaseChange::Upper)).append(value, first);
            } else {
                out += quotedForReuse(value);
            }
        });
    }
}

void ParameterExpansion::emitDeclaration() {
    std::vector<std::string> words;
    if (variable_ != nullptr) {
        if (const std::string letters = attributeLetters(*variable_); !letters.empty()) {
            words = {"declare", "-" + letters};
        }
        const std::string& name = variable_->name.text();
        if (shape_ != Shape::Single && variable_->has(attribute::kArray)) {
            words.push_back(variable_->has(attribute::kUnset) ? name : concat(name, "=", arrayText(*variable_)));
        } else if (const Scalar* value = shape_ == Shape::Single ? scalar_ : variable_->value()) {
            words.push_back(concat(name, "=", quotedForReuse(value->text())));
        } else if (!words.empty()) {
            words.push_back(name);
        }
    } else if (!list_.empty()) {
        words = {"set", "--"};
        forEachValue([&](std::string_view value) { words.push_back(quotedForReuse(value)); });
    }
    if (shape_ == Shape::At && (variable_ == nullptr || variable_->has(attribute::kArray))) {
        emitList(words, shape_);
    } else {
        emit(join(words, " "));
    }
}

void ParameterExpansion::emitPairs() {
    const bool quoting = syntax_.symbol == 'K';
    std::vector<std::string> words;
    const auto add = [&](std::string key, const Scalar& value) {
        words.push_back(std::move(key));
        words.push_back(quoting ? quotedForDeclare(value.text()) : value.text());
    };
    if (variable_->indexed) {
        variable_->indexed->forEach(
            [&](std::int64_t index, const Scalar& value) { add(std::to_string(index), value); });
    } else {
        variable_->associative->forEach(
            [&](const std::string& key, const Scalar& value) { add(quoting ? keyText(key) : key, value); });
    }
    if (quoting && !words.empty()) {
        emit(join(words, " ") + (variable_->associative ? " " : ""));
    } else {
        emitList(words, shape_);
    }
}

} // namespace nacre
