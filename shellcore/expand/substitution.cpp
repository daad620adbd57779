// One pass over a word's parts: tildes, parameters, arithmetic, and command and process substitution.
#include "shellcore/base/scoped.h"
#include "shellcore/expand/expander.h"
#include "shellcore/expand/tilde.h"

#include <algorithm>

namespace nacre {

void Expander::substituteWord(const Word& word, WordRole role, Sink& sink) {
    Surroundings around{word.source, word.span};
    if (role == WordRole::Assignment) {
        around.tildes = Surroundings::Tildes::Assignment;
    } else if (role == WordRole::Subscript) {
        around.tildes = Surroundings::Tildes::Nowhere;
    } else if (word.looksLikeAssignment && role != WordRole::ArrayElement &&
               (role == WordRole::DeclarationArgument || !state_.options[Option::Posix])) {
        around.tildes = Surroundings::Tildes::AfterEquals;
    }
    around.quoted = role == WordRole::HereDocument || role == WordRole::Prompt || role == WordRole::Arithmetic;
    substituteParts(word.parts, around, sink);
}

void Expander::substituteParts(std::span<const WordPart> parts, const Surroundings& around, Sink& sink) {
    for (const WordPart& part : parts) {
        switch (part.kind) {
        case PartKind::Literal:
            substituteLiteral(part, &part == parts.data(), &part == &parts.back(), around, sink);
            break;
        case PartKind::Quoted:
            sink.add(Piece::Kind::Quoted, part.text, part);
            break;
        case PartKind::DoubleQuoted:
            substituteDoubleQuoted(part, around, sink);
            break;
        default:
            if (ExpansionObserver* observer = state_.expansionObserver; observer != nullptr && sink.pieces != nullptr)
                [[unlikely]] {
                const std::size_t first = sink.pieces->size();
                observer->partStarted(part, around.quoted);
                const ScopeExit finish(
                    [&] { observer->partFinished(part, {sink.bytes, std::span(*sink.pieces).subspan(first)}); });
                substituteExpansion(part, around, sink);
            } else if (part.kind == PartKind::Parameter) {
                substituteParameter(part, around, sink);
            } else {
                substituteExpansion(part, around, sink);
            }
        }
    }
}

void Expander::substituteLiteral(const WordPart& part, bool first, bool last, const Surroundings& around, Sink& sink) {
    using Tildes = Surroundings::Tildes;
    const std::string_view text = part.text;
    const Piece::Kind kind = around.inOperand ? around.resultKind() : Piece::Kind::Literal;
    std::size_t done = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '~' || around.tildes == Tildes::Nowhere) {
            continue;
        }
        const bool afterColon = at > 0 && text[at - 1] == ':' && around.tildes != Tildes::AtStart;
        const bool afterEquals =
            at > 0 && around.tildes == Tildes::AfterEquals && text.find('=') == at - 1 && (first || text[0] == ']');
        const std::size_t end = std::min(text.find_first_of("/:", at), text.size());
        // A prefix that runs on into quotes or an expansion is no prefix.
        if (!((first && at == 0) || afterColon || afterEquals) || (end == text.size() && !last)) {
            continue;
        }
        if (const auto directory = tildeDirectory(state_, text.substr(at + 1, end - at - 1))) {
            if (watched()) {
                state_.expansionObserver->tildeExpanded(part, text.substr(at, end - at), *directory);
            }
            if (at > done) {
                sink.add(kind, text.substr(done, at - done), part);
            }
            sink.add(Piece::Kind::Quoted, *directory, part);
            done = end;
        }
    }
    if (done < text.size()) {
        sink.add(kind, text.substr(done), part);
    }
}

void Expander::substituteDoubleQuoted(const WordPart& part, const Surroundings& around, Sink& sink) {
    const auto& quotes = part.as<DoubleQuotedPart>();
    Surroundings inside = around;
    inside.quoted = true;
    inside.span = {part.span.begin + (quotes.translated ? 2 : 1), part.span.end - 1};
    if (sink.pieces == nullptr) {
        substituteParts(quotes.parts, inside, sink);
        return;
    }
    const std::size_t firstPiece = sink.pieces->size();
    const std::size_t firstByte = sink.bytes.size();
    const bool outerSawEmptyList = std::exchange(sink.sawEmptyList, false);
    substituteParts(quotes.parts, inside, sink);
    if (sink.bytes.size() == firstByte) {
        if (sink.sawEmptyList) {
            sink.pieces->resize(firstPiece);
        } else if (sink.pieces->size() == firstPiece) {
            sink.add(Piece::Kind::Quoted, {}, part);
        }
    }
    sink.sawEmptyList = outerSawEmptyList;
}

void Expander::substituteExpansion(const WordPart& part, const Surroundings& around, Sink& sink) {
    if (stackIsLow()) {
        state_.error("expansion nested too deeply");
        throw ShellError();
    }
    const std::size_t begin = sink.bytes.size();
    switch (part.kind) {
    case PartKind::Parameter:
        substituteParameter(part, around, sink);
        break;
    case PartKind::Arithmetic:
        appendInteger(sink.bytes, evaluateExpansion(part.as<ArithmeticPart>().expression));
        sink.mark(around.resultKind(), begin, part);
        break;
    case PartKind::CommandSubstitution:
        substituteCommand(part, around, sink);
        break;
    case PartKind::ProcessSubstitution:
        sink.add(Piece::Kind::Quoted, effects_.substituteProcess(part.as<SubstitutionPart>()), part);
        break;
    default:
        // An array literal that is handed on as text, as to `eval` and `let`.
        sink.add(Piece::Kind::Quoted, "(", part);
        for (const ArrayElement& element : part.as<ArrayLiteralPart>().elements) {
            if (sink.bytes.size() > begin + 1) {
                sink.add(Piece::Kind::Quoted, " ", part);
            }
            if (element.subscript) {
                sink.add(Piece::Kind::Quoted,
                         concat("[", expandKey(element.subscript->text), element.append ? "]+=" : "]="), part);
            }
            substituteParts(element.value.parts, around, sink);
        }
        sink.add(Piece::Kind::Quoted, ")", part);
    }
}

void Expander::substituteCommand(const WordPart& part, const Surroundings& around, Sink& sink) {
    std::string& bytes = sink.bytes;
    const std::size_t begin = bytes.size();
    const int status = effects_.substituteCommand(part.as<SubstitutionPart>(), bytes);
    state_.status = substitutionStatus = status;
    if (const std::size_t nul = bytes.find('\0', begin); nul != std::string::npos) {
        state_.warning("command substitution: ignored null byte in input");
        bytes.erase(std::remove(bytes.begin() + static_cast<std::ptrdiff_t>(nul), bytes.end(), '\0'), bytes.end());
    }
    std::size_t end = bytes.size();
    while (end > begin && bytes[end - 1] == '\n') {
        --end;
    }
    if (watched()) {
        state_.expansionObserver->substitutionRan(std::string_view(bytes).substr(begin, end - begin),
                                                  bytes.size() - end, status);
    }
    bytes.resize(end);
    sink.mark(around.resultKind(), begin, part);
}

} // namespace nacre
