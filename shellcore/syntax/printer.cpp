#include "shellcore/syntax/printer.h"

#include "shellcore/base/quoting.h"
#include "shellcore/base/text.h"
#include "shellcore/syntax/command_printer.h"
#include "shellcore/syntax/input.h"

namespace nacre {

std::string printCommand(const Command& command) {
    CommandPrinter printer;
    printer.command(command);
    return std::move(printer.out);
}

std::string printFunction(std::string_view name, const Command& body) {
    CommandPrinter printer;
    printer.out = concat(isReservedWord(name) ? "function " : "", name, " () \n");
    printer.functionBody(body);
    return std::move(printer.out);
}

std::string printExportedFunction(const Command& body) {
    CommandPrinter printer;
    printer.exportedFunction(body);
    return std::move(printer.out);
}

std::string printWord(const Word& word) {
    return printSpan(*word.source, word.span);
}

std::string printSpan(const Source& source, Span span) {
    CommandPrinter printer;
    printer.text(source, span);
    return std::move(printer.out);
}

void numberLinesAsPrinted(Command& body, int firstLine) {
    CommandPrinter::Numbering numbering;
    numbering.line = firstLine;
    CommandPrinter printer(true, &numbering);
    printer.command(body);
    for (const auto& [nested, owner] : numbering.substitutions) {
        numberLinesAsPrinted(*nested, owner->line);
    }
}

void CommandPrinter::text(const Source& source, Span span) {
    const auto& program = static_cast<const Program&>(source);
    Offset at = span.begin;
    for (auto next = firstRewriteFrom(program, at); next != program.rewrites.end() && next->span.end <= span.end;
         next = firstRewriteFrom(program, at)) {
        out += source.slice({at, next->span.begin});
        rewrite(source, *next);
        at = next->span.end;
    }
    out += source.slice({at, span.end});
}

void CommandPrinter::rewrite(const Source& source, const Rewrite& rewrite) {
    switch (rewrite.kind) {
    case Rewrite::Kind::Dropped:
        break;
    case Rewrite::Kind::AnsiC:
    case Rewrite::Kind::BareAnsiC: {
        std::string_view inside = source.slice({rewrite.span.begin, rewrite.span.end - 1});
        inside.remove_prefix(inside.find('\'') + 1);
        std::string decoded;
        decodeEscapes(inside, EscapeStyle::AnsiC, decoded);
        decoded.resize(std::min(decoded.find('\0'), decoded.size()));
        out += rewrite.kind == Rewrite::Kind::AnsiC ? singleQuoted(decoded) : decoded;
        break;
    }
    case Rewrite::Kind::Substitution:
        substitution(static_cast<const SubstitutionPart&>(*rewrite.detail));
        break;
    case Rewrite::Kind::Array: {
        const char* separator = "";
        out += '(';
        for (const ArrayElement& element : static_cast<const ArrayLiteralPart&>(*rewrite.detail).elements) {
            out += std::exchange(separator, " ");
            text(source, element.span);
        }
        out += ')';
        break;
    }
    }
}

void CommandPrinter::substitution(const SubstitutionPart& part) {
    CommandPrinter inner(true, nullptr);
    if (part.body) {
        inner.command(*part.body);
        if (numbering_ != nullptr) {
            numbering_->substitutions.emplace_back(part.body.get(), owner_);
        }
    }
    // The blank keeps a subshell from reading as arithmetic.
    out.append(inner.out.starts_with('(') ? "( " : "(").append(inner.out).push_back(')');
}

void CommandPrinter::words(const std::vector<Word>& list, std::string_view separator) {
    for (const Word& item : list) {
        out += &item == list.data() ? "" : separator;
        word(item);
    }
}

void CommandPrinter::redirection(const Redirection& redirection) {
    // The descriptor is left out when it is `silent`.
    const auto start = [&](int byDefault, int silent, std::string_view symbol) {
        const int descriptor = redirection.descriptor < 0 ? byDefault : redirection.descriptor;
        if (!redirection.variable.empty()) {
            out += concat("{", redirection.variable, "}");
        } else if (descriptor != silent) {
            appendInteger(out, descriptor);
        }
        out += symbol;
    };
    switch (redirection.kind) {
    case RedirectionKind::Input:
        start(0, 0, "< ");
        break;
    case RedirectionKind::Output:
        start(1, 1, "> ");
        break;
    case RedirectionKind::Clobber:
        start(1, 1, ">| ");
        break;
    case RedirectionKind::Append:
        start(1, 1, ">> ");
        break;
    case RedirectionKind::ReadWrite:
        start(0, 1, "<> ");
        break;
    case RedirectionKind::OutputAndError:
        out += "&> ";
        break;
    case RedirectionKind::AppendOutputAndError:
        out += "&>> ";
        break;
    case RedirectionKind::HereString:
        start(0, 0, "<<< ");
        break;
    case RedirectionKind::HereDocument: {
        const HereDocument& document = *redirection.hereDocument;
        start(0, 0, document.stripTabs ? "<<-" : "<<");
        out += document.quoted ? singleQuoted(document.delimiter) : document.delimiter;
        return;
    }
    case RedirectionKind::DuplicateInput:
    case RedirectionKind::DuplicateOutput: {
        const std::vector<WordPart>& parts = redirection.target.parts;
        const bool literal = parts.size() == 1 && parts[0].kind == PartKind::Literal;
        const std::string_view target = literal ? std::string_view(parts[0].text) : redirection.target.written();
        const int byDefault = redirection.kind == RedirectionKind::DuplicateInput ? 0 : 1;
        start(byDefault, target.ends_with('-') || isAllDigits(target) ? -1 : byDefault,
              byDefault == 0 && target != "-" ? "<&" : ">&");
        if (literal) {
            out += target;
            return;
        }
        break;
    }
    }
    word(redirection.target);
}

void CommandPrinter::redirections(const std::vector<Redirection>& list) {
    std::vector<const HereDocument*> documents;
    afterHereDocument_ = false;
    for (const Redirection& item : list) {
        out += &item == list.data() ? "" : " ";
        redirection(item);
        if (item.hereDocument) {
            documents.push_back(item.hereDocument.get());
        }
    }
    if (documents.empty()) {
        return;
    }
    // Within a list or pipeline the bodies wait for the operator that follows.
    if (connections_ > 0) {
        deferred_ = std::move(documents);
    } else {
        hereDocumentBodies(documents);
    }
}

void CommandPrinter::hereDocumentBodies(const std::vector<const HereDocument*>& documents) {
    out += '\n';
    for (const HereDocument* document : documents) {
        out.append(document->body).append(document->delimiter).push_back('\n');
    }
    afterHereDocument_ = true;
}

void CommandPrinter::flushHereDocuments(std::string_view connector) {
    out += connector;
    if (!deferred_.empty()) {
        hereDocumentBodies(std::exchange(deferred_, {}));
        out += connector.empty() ? "" : " ";
    }
}

} // namespace nacre
