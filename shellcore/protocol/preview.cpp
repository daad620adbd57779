#include "shellcore/protocol/preview.h"

#include "shellcore/base/scoped.h"
#include "shellcore/observe/stage_words.h"
#include "shellcore/protocol/command_facts.h"
#include "shellcore/protocol/expansion_capture.h"
#include "shellcore/protocol/ledger.h"
#include "shellcore/protocol/notes.h"
#include "shellcore/protocol/preview_state.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr Microseconds kPreviewTime = 500000;
constexpr std::size_t kMostPreviewed = 32;
constexpr std::size_t kLongestOperand = 8192;

using Programs = std::vector<std::shared_ptr<Program>>;

std::optional<SyntaxError> parseAll(std::string_view text, const ParseSettings& settings, Programs& programs) {
    programs.clear();
    StringReader reader(text);
    Parser parser(reader, settings, {.origin = Origin::Prompt});
    ParseResult result = parser.next();
    for (; result.program; result = parser.next()) {
        programs.push_back(std::move(result.program));
    }
    return result.error;
}

/// Adds what closes an open quote, bracket or compound command. False if nothing fits.
bool closeOne(std::string& text, const SyntaxError& error, const ParseSettings& settings) {
    constexpr std::string_view kLookingFor = "looking for matching `";
    for (const SyntaxError::Message& message : error.messages) {
        if (const std::size_t at = message.text.find(kLookingFor); at != std::string::npos) {
            text += message.text[at + kLookingFor.size()];
            return true;
        }
    }
    for (const std::string_view closer :
         {" ]]", "\ndone", "\nfi", "\n}", "\n)", "\nesac", "\ndo :", "\nthen :", " :"}) {
        Programs programs;
        const bool inTest =
            text.rfind("[[") != std::string::npos && text.find("]]", text.rfind("[[")) == std::string::npos;
        if (closer == " ]]" && !inTest) {
            continue;
        }
        if (const auto next = parseAll(concat(text, closer), settings, programs); !next || next->atEndOfInput) {
            text += closer;
            return true;
        }
    }
    return false;
}

/// Ends an expansion that takes too long or grows too large.
class LimitedCapture final : public ExpansionCapture {
public:
    LimitedCapture(PreviewState& state, const Command& command, CommandRecord& record, Microseconds deadline)
        : ExpansionCapture(state, command, record), preview_(state), deadline_(deadline) {}

    void partStarted(const WordPart& part, bool quoted) override {
        if (monotonicNow() > deadline_) {
            giveUp();
        }
        ExpansionCapture::partStarted(part, quoted);
    }
    void wordFinished(Args results) override {
        ExpansionCapture::wordFinished(results);
        if (insideWord() && !results.empty() && results[0].size() > kLongestOperand) {
            giveUp();
        }
    }

private:
    [[noreturn]] void giveUp() {
        preview_.entriesLeft = 0;
        throw ShellError();
    }

    PreviewState& preview_;
    Microseconds deadline_;
};

/// Shows what depends on something unknown as it is written, in place of what the stand-in gave.
bool markUnknown(WordTrace& trace, bool knowsDirectory) {
    bool any = false;
    for (Branch& branch : trace.branches) {
        const bool unknownValue =
            std::ranges::any_of(branch.substitutions, [](const Substitution& part) { return part.detail.unknown; });
        const bool unknownFiles = !knowsDirectory && std::ranges::any_of(branch.fields, [](const Field& field) {
            return field.glob && !field.text.starts_with('/');
        });
        if (unknownValue || unknownFiles) {
            WordTrace bare{trace.role, trace.source, trace.typed};
            bare.braces = trace.braces;
            StageWord shown = substitutedWords(bare, branch, 0, branch.substitutions.size()).front();
            for (Segment& segment : shown.segments) {
                segment.kind = unknownValue ? segment.kind : SegmentKind::Unknown;
                segment.detail = -1;
            }
            branch.fields = {{std::move(shown.text), std::move(shown.segments)}};
            branch.split = false;
            branch.omitted = 0;
            any = true;
        }
    }
    if (any) {
        trace.results.clear();
        trace.omitted = trace.omittedBranches;
        for (const Branch& branch : trace.branches) {
            for (const Field& field : branch.fields) {
                const Args words = field.matches.empty() ? Args(&field.text, 1) : Args(field.matches);
                trace.results.insert(trace.results.end(), words.begin(), words.end());
                trace.omitted += field.omitted;
            }
        }
    }
    return any;
}

class Previewer {
public:
    Previewer(const Snapshot& snapshot, const TypedLine& line) : state_(snapshot), line_(line) {}

    Preview run() {
        constexpr int kMostClosers = 12;
        preview_.line = line_.text;
        std::string text = line_.text;
        Programs programs;
        std::optional<SyntaxError> error = parseAll(text, state_, programs);
        for (int closed = 0; error && error->atEndOfInput && closed < kMostClosers && closeOne(text, *error, state_);
             ++closed) {
            preview_.incomplete = true;
            error = parseAll(text, state_, programs);
        }
        for (const std::shared_ptr<Program>& program : programs) {
            visit(program->command.get(), true);
        }
        preview_.exhausted = state_.entriesLeft == 0 || isOver();
        return std::move(preview_);
    }

private:
    bool isOver() const { return preview_.commands.size() == kMostPreviewed || monotonicNow() > deadline_; }

    /// `certain`: it runs once, in this shell, so what it assigns is known afterwards.
    void visit(const Command* command, bool certain) {
        if (command == nullptr || isOver()) {
            return;
        }
        if (command->kind != CommandKind::FunctionDefinition && command->kind != CommandKind::List) {
            expand(*command, certain);
        }
        switch (command->kind) {
        case CommandKind::List:
            for (const List::Item& item : command->as<List>().items) {
                visit(item.command.get(), certain && item.separator != '&');
            }
            break;
        case CommandKind::AndOr:
            for (const AndOr::Item& item : command->as<AndOr>().items) {
                visit(item.command.get(), std::exchange(certain, false));
            }
            break;
        case CommandKind::Pipeline:
            for (const CommandPtr& stage : command->as<Pipeline>().stages) {
                visit(stage.get(), false);
            }
            break;
        case CommandKind::FunctionDefinition:
            state_.forget(command->as<FunctionDefinition>().name.text() + "()");
            break;
        default:
            visitBodies(*command, certain);
        }
    }

    void visitBodies(const Command& command, bool certain) {
        switch (command.kind) {
        case CommandKind::Group:
            return visit(command.as<Group>().body.get(), certain);
        case CommandKind::Subshell:
            return visit(command.as<Subshell>().body.get(), false);
        case CommandKind::Coprocess:
            return visit(command.as<Coprocess>().body.get(), false);
        case CommandKind::If:
            visit(command.as<If>().condition.get(), certain);
            visit(command.as<If>().then.get(), false);
            return visit(command.as<If>().otherwise.get(), false);
        case CommandKind::Case:
            for (const Case::Clause& clause : command.as<Case>().clauses) {
                visit(clause.body.get(), false);
            }
            return;
        case CommandKind::Loop:
            return visitLoop(command.as<Loop>().condition.get(), command.as<Loop>().body.get());
        case CommandKind::ArithmeticFor:
            return visitLoop(nullptr, command.as<ArithmeticFor>().body.get());
        case CommandKind::For:
        case CommandKind::Select:
            state_.forget(command.as<For>().variable.text());
            return visitLoop(nullptr, command.as<For>().body.get());
        default:
            return;
        }
    }

    /// A first, unseen pass finds what the rounds change.
    void visitLoop(const Command* condition, const Command* body) {
        if (!unseen_) {
            const ScopedValue unseen(unseen_, true);
            visitLoop(condition, body);
        }
        visit(condition, false);
        visit(body, false);
    }

    void expandTest(const Test& test) {
        if (test.first) {
            expandTest(*test.first);
            return test.second ? expandTest(*test.second) : void();
        }
        expandText(test.left, WordRole::TestOperand);
        if (test.kind == Test::Kind::Binary) {
            expandText(test.right, WordRole::TestOperand);
        }
        if (test.op == "=~") {
            state_.forget("BASH_REMATCH");
        }
    }

    void expandText(const Word& word, WordRole role) {
        std::string text;
        state_.expander.expandString(word, role, text);
    }

    void expandSimple(const SimpleCommand& command, Fields& arguments) {
        const std::string_view first = command.words.empty() ? "" : command.words[0].written();
        const bool declares = first == "declare" || first == "typeset" || first == "local" || first == "export" ||
                              first == "readonly" || first == "alias";
        for (const Word& word : command.words) {
            if (declares && word.looksLikeAssignment && word.parts.back().kind == PartKind::ArrayLiteral) {
                arguments.add(word.written());
            } else {
                const bool assigns = declares && word.looksLikeAssignment;
                state_.expander.expandFields(word, assigns ? WordRole::DeclarationArgument : WordRole::Argument,
                                             arguments);
            }
        }
        for (const Assignment& assignment : command.assignments) {
            if (arguments.empty()) {
                state_.expander.assign(assignment);
            } else if (!assignment.array) {
                expandText(assignment.value, WordRole::Assignment);
            }
        }
    }

    void expandWords(const Command& command, Fields& arguments) {
        Fields unused;
        if (command.kind == CommandKind::Simple) {
            expandSimple(command.as<SimpleCommand>(), arguments);
        } else if (command.kind == CommandKind::For || command.kind == CommandKind::Select) {
            for (const Word& word : command.as<For>().words) {
                state_.expander.expandFields(word, WordRole::ForItem, unused);
            }
        } else if (command.kind == CommandKind::Case) {
            expandText(command.as<Case>().subject, WordRole::CaseSubject);
        } else if (command.kind == CommandKind::Conditional) {
            expandTest(command.as<Conditional>().test);
        } else if (command.kind == CommandKind::Arithmetic) {
            state_.expander.evaluateWord(command.as<ArithmeticCommand>().expression);
        } else if (command.kind == CommandKind::ArithmeticFor) {
            const ScopedValue unwatched(state_.expansionObserver, nullptr);
            state_.expander.evaluateWord(command.as<ArithmeticFor>().start);
            state_.expander.evaluateWord(command.as<ArithmeticFor>().step);
        }
        for (const Redirection& redirection : command.redirections) {
            if (redirection.hereDocument) {
                state_.expander.expandHereDocument(*redirection.hereDocument, unused.add());
            } else if (redirection.kind == RedirectionKind::HereString) {
                expandText(redirection.target, WordRole::HereString);
            } else if (redirection.target.source != nullptr) {
                state_.expander.expandFields(redirection.target, WordRole::RedirectionTarget, unused);
            }
        }
    }

    /// Returns whether anything in it is unknown.
    bool capture(const Command& command, CommandRecord& record, Fields& arguments) {
        LimitedCapture capture(state_, command, record, deadline_);
        bool unknown = false;
        capture.isUnknown = [&](std::string_view name) {
            const bool verdict = state_.isUnknown(name) || (unknown && std::ranges::count(state_.assigned, name) > 0);
            unknown = unknown || verdict;
            return verdict;
        };
        const ScopedValue watched(state_.expansionObserver, &capture);
        try {
            expandWords(command, arguments);
        } catch (const ShellError&) {
            record.expansionFailed = true;
        }
        for (WordTrace& trace : record.words) {
            unknown = markUnknown(trace, state_.knowsDirectory()) || unknown;
        }
        if (unknown) {
            std::erase_if(record.evaluations, [](const Detail& detail) { return detail.unknown; });
        }
        return unknown;
    }

    static void takeArgumentsFromWords(CommandRecord& record) {
        for (const WordTrace& trace : record.words) {
            if (trace.role == WordRole::Argument || trace.role == WordRole::DeclarationArgument) {
                record.arguments.insert(record.arguments.end(), trace.results.begin(), trace.results.end());
                record.omittedArguments += trace.omitted;
            }
        }
    }

    void expand(const Command& command, bool certain) {
        CommandRecord record;
        describeCommand(record, command, state_);
        Fields arguments;
        state_.errors.clear();
        const bool unknown = capture(command, record, arguments);
        if (unknown || state_.entriesLeft == 0) {
            // The error may be about the stand-in, or about the budget.
            record.expansionFailed = false;
            takeArgumentsFromWords(record);
        } else {
            record.errors = state_.errors;
            describeArguments(record, record.expansionFailed ? Args() : arguments.view());
        }
        const bool adds =
            command.written().find("+=") != std::string::npos || command.written().find("]=") != std::string::npos;
        for (const std::string& name : std::exchange(state_.assigned, {})) {
            const bool known =
                certain && !unknown && command.kind == CommandKind::Simple && !(adds && state_.isUnknown(name));
            known ? state_.learn(name) : state_.forget(name);
        }
        const std::size_t offset = command.source->inputOffsetOf(command.span.begin);
        if (!unseen_ && offset < line_.text.size() && (!record.words.empty() || !record.evaluations.empty())) {
            record.column = static_cast<int>(offset);
            add(std::move(record), command, arguments);
        }
        if (command.kind == CommandKind::Simple || command.kind == CommandKind::Conditional) {
            state_.forgetEffectsOf(arguments.view());
        }
    }

    void add(CommandRecord record, const Command& command, Fields& arguments) {
        describeParserLookup(record, command);
        if (!record.arguments.empty() && !arguments.empty() && arguments[0] == record.arguments[0]) {
            state_.lookUp(record, arguments[0]);
        }
        raiseWordNotes(record);
        record.id = preview_.commands.size() + 1;
        if (static_cast<std::size_t>(record.column) <= line_.cursor) {
            preview_.current = preview_.commands.size();
        }
        preview_.commands.push_back(std::move(record));
    }

    PreviewState state_;
    const TypedLine& line_;
    Preview preview_;
    Microseconds deadline_ = monotonicNow() + kPreviewTime;
    bool unseen_ = false;
};

} // namespace

Preview previewLine(const Snapshot& snapshot, const TypedLine& line) {
    if (line.text.find_first_not_of(" \t\n") == std::string::npos) {
        return {};
    }
    try {
        return Previewer(snapshot, line).run();
    } catch (const ShellError&) {
        return {line.text};
    } catch (const std::bad_alloc&) {
        return {.line = line.text, .exhausted = true};
    }
}

} // namespace nacre
