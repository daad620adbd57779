// The ways into the expander, with the shortcuts that simple words take.
#include "shellcore/expand/expander.h"

#include "shellcore/base/scoped.h"
#include "shellcore/expand/braces.h"

#include <algorithm>

namespace nacre {
namespace {

struct DocumentCache : NodeCache {
    std::shared_ptr<const ParsedWord> word;
};

Expander& expanderOf(State& state) {
    return static_cast<Expander&>(*state.evaluator);
}

} // namespace

const Separators& Expander::separators() {
    separators_.follow(state_.fieldSeparators());
    return separators_;
}

void Expander::expandFields(const Word& word, WordRole role, Fields& fields) {
    using namespace trait;
    const unsigned traits = traitsOf(word);
    if (watched() || (traits & (kBraces | kWildcards)) != 0) {
        expandFieldsInFull(word, role, fields);
        return;
    }
    if ((traits & kOneText) != 0) {
        fields.add(lonePart(word).text);
        return;
    }
    if ((traits & kLoneVariable) != 0) {
        const Scalar* value = plainValue(lonePart(word).as<ParameterPart>().name);
        if (value != nullptr && ((traits & kSplits) == 0 || separators().leavesAlone(value->text()))) {
            fields.add(value->text());
            return;
        }
    }
    // Even `"$name"` gives several fields if it refers to `array[@]`.
    const bool mayBeList = (traits & kLoneVariable) != 0 && !lonePart(word).as<ParameterPart>().braced;
    if ((traits & kSplits) == 0 && !word.parts.empty() && !mayBeList) {
        Sink sink{fields.add()};
        substituteWord(word, role, sink);
    } else {
        substituteAndSplit(word, role, fields);
    }
}

void Expander::expandFieldsInFull(const Word& word, WordRole role, Fields& fields) {
    const std::size_t first = fields.size();
    WordWatch watch(state_, word, role);
    const bool braces = (traitsOf(word) & trait::kBraces) != 0 && state_.options[Option::BraceExpand];
    if (!braces || !expandBraceResults(word, role, fields)) {
        substituteAndSplit(word, role, fields);
    }
    watch.finish(fields.view().subspan(first));
}

bool Expander::expandBraceResults(const Word& word, WordRole role, Fields& fields) {
    constexpr std::string_view kNeedsParsing = "\\'\"$`~*?[(";
    // A range of letters may pass through punctuation.
    const std::string_view written = word.written();
    const bool plain = !watched() && written.find_first_of(kNeedsParsing) == std::string_view::npos &&
                       written.find(',') == std::string_view::npos &&
                       std::ranges::none_of(written, [](char c) { return c >= 'A' && c <= 'Z'; });
    const auto results = fieldLists.lease();
    const std::size_t limit =
        effects_.budget != nullptr ? std::min(*effects_.budget, kMostBraceWords) : kMostBraceWords;
    const BraceOutcome outcome = expandBraces(word, limit, plain ? fields : *results);
    if (outcome == BraceOutcome::TooMany || outcome == BraceOutcome::TooDeep) {
        if (effects_.budget != nullptr) {
            *effects_.budget = 0;
        }
        state_.error(outcome == BraceOutcome::TooDeep
                         ? "brace expansion: nested too deeply"
                         : concat("brace expansion: more than ", std::to_string(limit), " words"));
        throw ShellError();
    }
    if (outcome == BraceOutcome::Expanded && watched()) {
        state_.expansionObserver->bracesExpanded(results->view());
    }
    for (const std::string& text : results->view()) {
        checkInterrupt();
        if (!watched() && text.find_first_of(kNeedsParsing) == std::string::npos) {
            if (!text.empty()) {
                fields.add(text);
            }
        } else if (!watched() && (text == "`" || text == "\\")) {
            fields.add(text == "`" ? "`" : "");
        } else {
            const auto parsed = parse(text == "`" ? "\\`" : text == "\\" ? "''" : text, WordSyntax::Unquoted);
            if (watched()) {
                state_.expansionObserver->braceResultStarted(parsed->word);
            }
            substituteAndSplit(parsed->word, role == WordRole::DeclarationArgument ? role : WordRole::ArrayElement,
                               fields);
        }
    }
    return outcome == BraceOutcome::Expanded;
}

void Expander::substituteAndSplit(const Word& word, WordRole role, Fields& fields) {
    const auto buffer = buffers_.lease();
    Sink sink{buffer->bytes, &buffer->pieces, role != WordRole::DeclarationArgument};
    substituteWord(word, role, sink);
    if (watched()) {
        state_.expansionObserver->substituted({buffer->bytes, buffer->pieces});
    }
    if (sink.splits) {
        splitFields(*buffer, fields);
    } else {
        fields.add(buffer->bytes);
    }
}

void Expander::expandPieces(const Word& word, WordRole role, PieceBuffer& buffer) {
    WordWatch watch(state_, word, role);
    Sink sink{buffer.bytes, &buffer.pieces};
    substituteWord(word, role, sink);
    if (watched()) {
        state_.expansionObserver->substituted({buffer.bytes, buffer.pieces});
    }
    watch.finish(buffer.bytes);
}

void Expander::expandString(const Word& word, WordRole role, std::string& out) {
    if (watched()) {
        const auto buffer = buffers_.lease();
        expandPieces(word, role, *buffer);
        out += buffer->bytes;
    } else {
        Sink sink{out};
        substituteWord(word, role, sink);
    }
}

std::string_view Expander::viewString(const Word& word, WordRole role, std::string& storage) {
    const unsigned traits = watched() ? 0 : traitsOf(word);
    if ((traits & trait::kOneText) != 0) {
        return lonePart(word).text;
    }
    if ((traits & trait::kLoneVariable) != 0) {
        if (const Scalar* value = plainValue(lonePart(word).as<ParameterPart>().name)) {
            return value->text();
        }
    }
    expandString(word, role, storage);
    return storage;
}

void Expander::expandHereDocument(const HereDocument& document, std::string& out) {
    if (document.quoted || (!watched() && document.body.find_first_of("$`\\") == std::string::npos)) {
        out += document.body;
        return;
    }
    if (!document.cache) {
        auto cache = std::make_unique<DocumentCache>();
        cache->word = parse(document.body, WordSyntax::HereDocument);
        document.cache = std::move(cache);
    }
    expandString(static_cast<const DocumentCache&>(*document.cache).word->word, WordRole::HereDocument, out);
}

std::shared_ptr<const ParsedWord> Expander::parse(std::string_view text, WordSyntax syntax) {
    constexpr std::size_t kSlots = 64;
    constexpr std::size_t kLongestKept = 512;
    parsed_.resize(kSlots);
    ParsedText& slot = parsed_[std::hash<std::string_view>{}(text) % kSlots];
    if (slot.word && slot.syntax == syntax && slot.text == text) {
        return slot.word;
    }
    SyntaxError error;
    std::shared_ptr<const ParsedWord> word = parseWord(text, syntax, state_, state_.line, error);
    if (!word) {
        if (error.inSubstitution) {
            const ScopedValue named(state_.inputName, std::string_view("command substitution"));
            state_.reportSyntaxError(error, Origin::Expansion);
        } else {
            for (const SyntaxError::Message& message : error.messages) {
                state_.error(message.text);
            }
        }
        throw ShellError();
    }
    // Commands inside a word know their line.
    if (text.size() <= kLongestKept && text.find("$(") == std::string_view::npos) {
        slot = {syntax, std::string(text), word};
    }
    return word;
}

std::unique_ptr<Evaluator> makeExpander(State& state, Effects& effects) {
    auto expander = std::make_unique<Expander>(state, effects);
    state.evaluator = expander.get();
    return expander;
}

void expandWord(State& state, const Word& word, WordRole role, Fields& fields) {
    expanderOf(state).expandFields(word, role, fields);
}

std::string expandText(State& state, std::string_view text, WordSyntax syntax) {
    Expander& expander = expanderOf(state);
    const auto parsed = expander.parse(text, syntax);
    const WordRole role = syntax == WordSyntax::Unquoted ? WordRole::Other
                          : syntax == WordSyntax::Prompt ? WordRole::Prompt
                                                         : WordRole::HereDocument;
    std::string result;
    expander.expandString(parsed->word, role, result);
    return result;
}

bool assignArrayText(State& state, Variable& variable, std::string_view text, AssignMode mode) {
    SyntaxError error;
    const auto parsed = parseArrayLiteral(text, state, state.line, error);
    if (!parsed) {
        const ScopedValue named(state.inputName, std::string_view("array assign"));
        state.reportSyntaxError(error, Origin::Expansion);
        throw ShellError();
    }
    Expander& expander = expanderOf(state);
    const auto array = expander.arrays.lease();
    expander.expandArray(parsed->word.parts.front().as<ArrayLiteralPart>(), variable.associative != nullptr, *array);
    return expander.assignArray(variable, *array, mode);
}

} // namespace nacre
