#include "shellcore/expand/word_traits.h"

#include "shellcore/base/text.h"

namespace nacre {
namespace {

using namespace trait;

unsigned traitsOfParameter(const ParameterPart& parameter, bool quoted) {
    unsigned traits = kExpansions;
    const bool manyFields = parameter.kind == ParameterKind::At || parameter.subscriptKind == SubscriptKind::At;
    if (!quoted || manyFields || parameter.indirect) {
        traits |= kSplits;
    }
    const bool plainSubscript = !parameter.subscript || isAllDigits(parameter.subscript->text);
    if (!plainSubscript || parameter.indirect || parameter.op == ParameterOperator::AssignDefault ||
        parameter.op == ParameterOperator::Substring || parameter.op == ParameterOperator::Transform) {
        traits |= kEffects;
    }
    const bool operandIsResult =
        parameter.op >= ParameterOperator::UseDefault && parameter.op <= ParameterOperator::UseAlternate;
    for (const Word* word : {parameter.operand.get(), parameter.second.get()}) {
        if (word != nullptr) {
            const unsigned inner = traitsOf(*word);
            traits |= (inner & kEffects) | (operandIsResult && (inner & kExpansions) != 0 ? kSplits : 0);
        }
    }
    return traits;
}

unsigned traitsOfParts(const std::vector<WordPart>& parts, bool quoted) {
    unsigned traits = 0;
    bool bracketOpen = false;
    bool braceOpen = false;
    for (const WordPart& part : parts) {
        switch (part.kind) {
        case PartKind::Literal:
            for (const char c : part.text) {
                bracketOpen = bracketOpen || c == '[';
                braceOpen = braceOpen || c == '{';
                traits |= c == '*' || c == '?' || c == '(' || (c == ']' && bracketOpen) ? kWildcards : 0;
                traits |= c == '~' ? kTilde : c == '}' && braceOpen ? kBraces : 0;
            }
            break;
        case PartKind::Quoted:
            break;
        case PartKind::DoubleQuoted:
            traits |= traitsOfParts(part.as<DoubleQuotedPart>().parts, true);
            break;
        case PartKind::Parameter:
            traits |= traitsOfParameter(part.as<ParameterPart>(), quoted);
            break;
        default:
            traits |= kExpansions | kEffects | (quoted ? 0 : kSplits);
        }
    }
    return traits;
}

} // namespace

unsigned analyzeWord(const Word& word) {
    unsigned traits = kKnown | traitsOfParts(word.parts, false);
    const bool lone = word.parts.size() == 1 && (word.parts[0].kind != PartKind::DoubleQuoted ||
                                                 word.parts[0].as<DoubleQuotedPart>().parts.size() == 1);
    if (lone) {
        const WordPart& part = lonePart(word);
        if (part.kind == PartKind::Parameter) {
            const auto& parameter = part.as<ParameterPart>();
            const bool bare = parameter.op == ParameterOperator::None && !parameter.indirect &&
                              parameter.subscriptKind == SubscriptKind::None;
            traits |= bare && parameter.kind == ParameterKind::Variable ? kLoneVariable : 0;
        } else if (part.kind == PartKind::Arithmetic) {
            traits |= kLoneArithmetic;
        } else if ((part.kind == PartKind::Literal || part.kind == PartKind::Quoted) && (traits & kTilde) == 0) {
            traits |= kOneText;
        }
    }
    word.traits = static_cast<std::uint16_t>(traits);
    return traits;
}

} // namespace nacre
