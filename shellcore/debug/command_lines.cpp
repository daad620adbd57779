#include "shellcore/debug/command_lines.h"

#include "shellcore/syntax/parser.h"
#include "shellcore/syntax/walk.h"

#include <algorithm>

namespace nacre::debug {

namespace {

class LenientSettings : public ParseSettings {
public:
    bool extendedGlobs() const override { return true; }
};

/// Finds the commands at which a line breakpoint stops.
class CommandFinder : public TreeVisitor {
public:
    explicit CommandFinder(std::vector<CommandLines::Range>& found) : found_(found) {}

    bool visitCommand(const Command& command) override {
        switch (command.kind) {
        case CommandKind::Simple:
        case CommandKind::Conditional:
        case CommandKind::Arithmetic:
            add(command, command.span.end);
            break;
        case CommandKind::Pipeline:
            if (command.as<Pipeline>().stages.size() > 1) {
                add(command, command.span.begin);
            }
            break;
        case CommandKind::Subshell:
        case CommandKind::For:
        case CommandKind::Select:
        case CommandKind::ArithmeticFor:
        case CommandKind::Case:
        case CommandKind::Coprocess:
            add(command, command.span.begin);
            break;
        default:
            break;
        }
        return true;
    }

private:
    void add(const Command& command, std::uint32_t end) {
        found_.push_back({command.source->positionOf(command.span.begin).line, command.source->positionOf(end).line});
    }

    std::vector<CommandLines::Range>& found_;
};

} // namespace

CommandLines::CommandLines(std::string_view script) {
    StringReader reader(script);
    const LenientSettings settings;
    Parser parser(reader, settings, {});
    CommandFinder finder(commands_);
    for (;;) {
        const int line = parser.line() + 1;
        const ParseResult result = parser.next();
        if (!result.program) {
            firstUnreadLine_ = result.error ? line : 0;
            break;
        }
        if (result.program->command) {
            walkTree(*result.program->command, finder);
        }
    }
    std::ranges::stable_sort(commands_, {}, &Range::first);
}

int CommandLines::lineFor(int line) const {
    if (firstUnreadLine_ != 0 && line >= firstUnreadLine_) {
        return line;
    }
    const auto next = std::ranges::lower_bound(commands_, line, {}, &Range::first);
    if (next != commands_.end() && next->first == line) {
        return line;
    }
    for (auto before = next; before != commands_.begin();) {
        if (--before; before->last >= line) {
            // Inside a substitution of several lines, its own next command is nearer than the start.
            return next != commands_.end() && next->first <= before->last ? next->first : before->first;
        }
    }
    return next != commands_.end() ? next->first : firstUnreadLine_;
}

} // namespace nacre::debug
