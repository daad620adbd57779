#include "shellcore/protocol/command_facts.h"

#include "shellcore/observe/secrets.h"
#include "shellcore/protocol/clipping.h"
#include "shellcore/protocol/notes.h"
#include "shellcore/state/declaration_text.h"
#include "shellcore/state/state.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

constexpr std::size_t kLongestCommandText = 4096;
constexpr std::size_t kLongestShownValue = 256;
constexpr std::size_t kMostListed = 32;

std::string shownValue(const Variable& variable, std::string_view subscript) {
    if (!subscript.empty() && variable.has(attribute::kArray)) {
        const Scalar* element =
            Variables::element(variable, {parseInteger(subscript).value_or(0), std::string(subscript)});
        return element != nullptr ? clipped(element->text(), ByteBudget::kLongestValue) : "";
    }
    if (!variable.has(attribute::kArray)) {
        return clipped(variable.scalar.text(), ByteBudget::kLongestValue);
    }
    std::string text;
    const auto add = [&](const std::string& key, const Scalar& element) {
        const std::string value = clipped(element.text(), kLongestShownValue);
        const bool plain = !value.empty() && value.find_first_of(" \t\n") == std::string::npos;
        text += concat(text.empty() ? "" : " ", key, plain ? "" : "'", value, plain ? "" : "'");
    };
    const std::size_t size = variable.indexed ? variable.indexed->size() : variable.associative->size();
    if (variable.indexed) {
        std::int64_t position = 0;
        const auto addIndexed = [&](std::int64_t index, const Scalar& element) {
            add(index == position++ ? "" : concat("[", std::to_string(index), "]="), element);
        };
        variable.indexed->forEach(addIndexed, 0, kMostListed);
    } else if (size <= kMostListed) {
        variable.associative->forEach([&](const std::string& key, const Scalar& element) {
            add(concat("[", clipped(key, kLongestShownValue), "]="), element);
        });
    }
    return concat("(", clipped(text, ByteBudget::kLongestValue), size > kMostListed ? " \u2026)" : ")");
}

Descriptor& entryFor(std::vector<Descriptor>& table, int number) {
    const auto place = std::ranges::lower_bound(table, number, {}, &Descriptor::number);
    return place != table.end() && place->number == number ? *place : *table.insert(place, Descriptor{number});
}

void setAccess(Descriptor& descriptor, int flags) {
    descriptor.reads = (flags & O_ACCMODE) != O_WRONLY;
    descriptor.writes = (flags & O_ACCMODE) != O_RDONLY;
    descriptor.appends = (flags & O_APPEND) != 0;
}

} // namespace

void describeCommand(CommandRecord& record, const Command& command, const State& state) {
    const Source& source = *command.source;
    record.kind = command.kind;
    record.text = clipped(command.written(), kLongestCommandText);
    record.origin = source.origin;
    record.file = source.origin == Origin::File && source.path ? source.path.text() : "";
    // Finding the column takes a pass over the text before it, which may be a whole library.
    constexpr std::uint32_t kFurthestColumnSearch = 16384;
    const Source::Position position = command.span.begin < kFurthestColumnSearch ? source.positionOf(command.span.begin)
                                                                                 : Source::Position{command.line, 0};
    record.lineNumber = position.line;
    record.column = position.column;
    record.directory = state.workingDirectory;
    const auto function = std::find_if(state.frames.rbegin(), state.frames.rend(),
                                       [](const Frame& frame) { return frame.kind == Frame::Kind::Function; });
    if (function != state.frames.rend()) {
        record.function = function->name.text();
    }
    const Span whole = command.span;
    const auto inText = [&](Span span) {
        const auto limit = static_cast<std::uint32_t>(record.text.size());
        return Span{std::min(std::max(span.begin, whole.begin) - whole.begin, limit),
                    std::min(span.end - whole.begin, limit)};
    };
    for (const AliasUse& use : source.aliases) {
        if (command.kind == CommandKind::Simple && use.span.end > whole.begin && use.span.begin < whole.end &&
            record.aliases.size() < kMostListed) {
            record.aliases.push_back({use.name, clipped(use.value, kLongestShownValue), inText(use.span)});
        }
    }
    if (command.kind == CommandKind::Pipeline) {
        for (const CommandPtr& stage : command.as<Pipeline>().stages) {
            if (record.pipeline.size() == kMostListed) {
                break;
            }
            const std::size_t bar = source.text.find_first_not_of(" \t", stage->span.end);
            record.pipeline.push_back({clipped(stage->written(), kLongestShownValue), inText(stage->span), -1,
                                       bar != std::string::npos && source.text.compare(bar, 2, "|&") == 0});
        }
    }
    findWrittenSecrets(record.text, record.secrets);
}

void describeArguments(CommandRecord& record, Args arguments) {
    constexpr std::size_t kMostArguments = 200;
    record.omittedArguments = ByteBudget(std::size_t{16} * 1024).takeList(arguments, kMostArguments, record.arguments);
}

void describeEnvironment(CommandRecord& record, char* const* environment, const State& state) {
    ByteBudget budget(std::size_t{48} * 1024);
    const Variables::Scope& scope = state.variables.scope(state.variables.scopeCount() - 1);
    record.environment.clear();
    for (; *environment != nullptr; ++environment) {
        const std::string_view entry = *environment;
        const std::string_view name = entry.substr(0, entry.find('='));
        const bool prefix =
            scope.kind == ScopeKind::Temporary && std::ranges::any_of(scope.variables, [&](const Variable* variable) {
                return variable->name.text() == name;
            });
        if (budget.spent() && !prefix) {
            ++record.omittedEnvironment;
        } else {
            record.environment.push_back(
                {budget.take(name),
                 budget.take(entry.substr(std::min(name.size() + 1, entry.size())), kLongestCommandText), prefix});
        }
    }
}

void describeChange(CommandRecord& record, const State& state, Name name, std::string_view subscript,
                    VariableChange change) {
    const Variable* variable = state.variables.innermost(name);
    auto edit = std::ranges::find_if(record.changes, [&](const VariableEdit& known) {
        return known.name == name.text() && (known.subscript.empty() || known.subscript == subscript);
    });
    if (edit == record.changes.end()) {
        if (record.changes.size() == kMostListed) {
            ++record.omittedChanges;
            return;
        }
        edit = record.changes.insert(edit, {name.text(), clipped(subscript, kLongestShownValue), change});
    } else if (edit->subscript != subscript && edit->value.ends_with("\u2026)")) {
        // One more element of a list that is already too long to show.
        return;
    } else if (change != VariableChange::Attributes &&
               (edit->subscript == subscript || change == VariableChange::Assigned)) {
        edit->change = change;
    }
    if (variable == nullptr || edit->change == VariableChange::Unset) {
        edit->value.clear();
        return;
    }
    edit->value = shownValue(*variable, edit->subscript);
    edit->attributes = attributeLetters(*variable);
    edit->local = variable->has(attribute::kLocal);
    edit->temporary = variable->has(attribute::kTemporary);
    if (!edit->value.empty() && record.secrets.size() < kMostListed && looksSecret(edit->name)) {
        record.secrets.push_back(edit->value);
    }
}

Descriptor describeDescriptor(int number) {
    Descriptor descriptor{number};
    const int flags = fcntl(number, F_GETFL);
    if (flags < 0) {
        return descriptor;
    }
    setAccess(descriptor, flags);
    std::array<char, 1024> target; // NOLINT(*-member-init): filled by readlink
    const ssize_t length = readlink(("/proc/self/fd/" + std::to_string(number)).c_str(), target.data(), target.size());
    descriptor.target.assign(target.data(), static_cast<std::size_t>(std::max<ssize_t>(length, 0)));
    descriptor.kind = descriptor.target.starts_with("pipe:")                          ? Descriptor::Kind::Pipe
                      : descriptor.target.starts_with("socket:")                      ? Descriptor::Kind::Socket
                      : descriptor.target.starts_with("/dev/") && isatty(number) != 0 ? Descriptor::Kind::Terminal
                                                                                      : Descriptor::Kind::File;
    return descriptor;
}

void describeDescriptors(CommandRecord& record, const State& state) {
    record.descriptors = {describeDescriptor(0), describeDescriptor(1), describeDescriptor(2)};
    if (state.output.capturing()) {
        record.descriptors[1] = {1, Descriptor::Kind::Capture, "$(...)", false, true};
    }
}

void describeRedirection(CommandRecord& record, std::string_view written, Span source, const DescriptorChange& change) {
    if (record.redirections.size() == kMostListed) {
        return;
    }
    RedirectionStep step{clipped(written, kLongestShownValue), source, change.descriptor, change.error != 0};
    step.table = record.redirections.empty() ? record.descriptors : record.redirections.back().table;
    const std::string number = std::to_string(change.descriptor);
    Descriptor now{change.descriptor};
    if (step.failed) {
        step.sentence = {SentenceId::RedirectFailed, {step.written, std::strerror(change.error)}};
    } else if (change.action == DescriptorChange::Action::Open) {
        now = describeDescriptor(change.descriptor);
        now.kind = now.kind == Descriptor::Kind::Closed ? Descriptor::Kind::File : now.kind;
        now.target = clipped(change.text, kLongestShownValue);
        setAccess(now, change.openFlags);
        step.sentence = {now.appends  ? SentenceId::RedirectAppend
                         : !now.reads ? SentenceId::RedirectWrite
                         : now.writes ? SentenceId::RedirectReadWrite
                                      : SentenceId::RedirectRead,
                         {number, now.target}};
    } else if (change.action == DescriptorChange::Action::Duplicate) {
        const bool listed = std::ranges::count(step.table, change.from, &Descriptor::number) > 0;
        Descriptor& from = entryFor(step.table, change.from);
        if (!listed) {
            from = describeDescriptor(change.descriptor);
            from.number = change.from;
        }
        now = from;
        now.number = change.descriptor;
        step.sentence = {SentenceId::RedirectDuplicate, {number, std::to_string(change.from), now.target}};
    } else if (change.action == DescriptorChange::Action::Document) {
        now = {change.descriptor, Descriptor::Kind::Document, clipped(change.text, kLongestShownValue), true};
        step.sentence = {SentenceId::RedirectDocument, {number}};
    } else {
        step.sentence = {SentenceId::RedirectClose, {number}};
    }
    if (!step.failed) {
        entryFor(step.table, change.descriptor) = std::move(now);
    }
    record.redirections.push_back(std::move(step));
}

std::string stageStatuses(const CommandRecord& record) {
    std::string text;
    for (const PipelineStage& stage : record.pipeline) {
        text += concat(text.empty() ? "" : " | ", std::to_string(stage.status));
    }
    return text;
}

Sentence usualReason(const CommandRecord& record) {
    const std::string status = std::to_string(record.status);
    switch (record.kind) {
    case CommandKind::Simple: {
        if (record.arguments.empty()) {
            return record.brief ? Sentence() : Sentence{SentenceId::StatusAssignment, {status}};
        }
        const bool function = std::ranges::any_of(
            record.lookup, [](const LookupStep& step) { return step.sentence.id == SentenceId::LookupFunction; });
        return {function ? SentenceId::StatusFunction : SentenceId::StatusOwn, {record.arguments[0], status}};
    }
    case CommandKind::Conditional:
        return {SentenceId::StatusTest, {status}};
    case CommandKind::Arithmetic:
        return {SentenceId::StatusArithmetic, {status}};
    case CommandKind::FunctionDefinition:
        return {SentenceId::StatusDefinition, {status}};
    default:
        return record.pipeline.size() > 1 && record.pipeline[0].status >= 0
                   ? Sentence{SentenceId::StatusLastStage, {stageStatuses(record)}}
                   : Sentence{SentenceId::StatusLastCommand, {status}};
    }
}

} // namespace nacre
