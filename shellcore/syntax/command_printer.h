#pragma once

#include "shellcore/syntax/tree.h"

namespace nacre {

/// The state behind printer.h. Scripts compare this output, so it keeps bash's oddities around here-documents.
class CommandPrinter {
public:
    /// Asks the printer to give each command the line that it is printed on.
    struct Numbering {
        int line = 0;
        std::size_t counted = 0;
        /// The nested substitutions' bodies, each with the command that it belongs to.
        std::vector<std::pair<Command*, const Command*>> substitutions;
    };

    CommandPrinter() = default;
    CommandPrinter(bool inSubstitution, Numbering* numbering)
        : inSubstitution_(inSubstitution), numbering_(numbering) {}

    void command(const Command& node);
    void functionBody(const Command& body);
    void exportedFunction(const Command& body);
    void text(const Source& source, Span span);
    void redirection(const Redirection& redirection);

    std::string out;
    /// POSIX has no `function` keyword.
    bool posix = false;

private:
    void word(const Word& item) { text(*item.source, item.span); }
    void words(const std::vector<Word>& list, std::string_view separator);
    void rewrite(const Source& source, const Rewrite& rewrite);
    void substitution(const SubstitutionPart& part);
    void redirections(const std::vector<Redirection>& list);
    void hereDocumentBodies(const std::vector<const HereDocument*>& documents);
    void flushHereDocuments(std::string_view connector = "");

    void inlineCommand(const Command& node);
    void block(const Command* body);
    void functionContents(const Command& body, int innerIndentation);
    void simple(const SimpleCommand& node);
    void pipeline(const Pipeline& node);
    void andOr(const AndOr& node);
    void list(const List& node);
    void listSeparator(char separator);
    void group(const Group& node);
    void ifCommand(const If& node);
    void loop(const Loop& node);
    void forCommand(const For& node);
    void arithmeticFor(const ArithmeticFor& node);
    void loopBody(const Command& body);
    void caseCommand(const Case& node);
    void test(const Test& node);

    void newline(std::string_view start);
    void semicolon();
    void noteLine(const Command& node);

    int indentation_ = 0;
    int step_ = 4;
    /// The next command goes on the current line.
    bool sameLine_ = false;
    bool inFunction_ = false;
    bool inSubstitution_ = false;
    bool afterHereDocument_ = false;
    int connections_ = 0;
    std::vector<const HereDocument*> deferred_;
    Numbering* numbering_ = nullptr;
    const Command* owner_ = nullptr;
};

} // namespace nacre
