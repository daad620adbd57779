// Pipelines that need no copy of the shell, such as `echo "$line" | tr a b | sort`.
//
// If expanding the words can neither fail nor change anything, the shell does it in place of the children and spawns
// the programs. A leading `echo` or `printf` writes into the first pipe beforehand.
#include "shellcore/base/scoped.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/program_image.h"
#include "shellcore/expand/word_traits.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"

#include <climits>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

bool expandsPlainly(const State& state, const std::vector<WordPart>& parts) {
    return std::ranges::all_of(parts, [&](const WordPart& part) {
        if (part.kind == PartKind::DoubleQuoted) {
            return expandsPlainly(state, part.as<DoubleQuotedPart>().parts);
        }
        if (part.kind != PartKind::Parameter) {
            return part.kind == PartKind::Literal || part.kind == PartKind::Quoted;
        }
        const auto& parameter = part.as<ParameterPart>();
        if (parameter.op != ParameterOperator::None || parameter.indirect || parameter.subscript ||
            parameter.kind == ParameterKind::Special) {
            return false;
        }
        const Variable* variable = state.variables.innermost(parameter.name);
        if (variable != nullptr && variable->has(attribute::kNameRef | attribute::kDynamic)) {
            return false;
        }
        const bool isSet = parameter.kind == ParameterKind::Variable
                               ? variable != nullptr && variable->value() != nullptr
                               : static_cast<std::size_t>(parameter.position) <= state.positional.size();
        return isSet || !state.options[Option::NoUnset];
    });
}

/// `>/dev/null`, `2>/dev/null` or `2>&1`.
bool isPlainRedirection(const Redirection& redirection) {
    const std::string* target = literalText(redirection.target);
    if (target == nullptr || !redirection.variable.empty()) {
        return false;
    }
    if (redirection.kind == RedirectionKind::DuplicateOutput) {
        return redirection.descriptor == STDERR_FILENO && *target == "1";
    }
    return redirection.kind == RedirectionKind::Output && *target == "/dev/null" &&
           redirection.descriptor != STDIN_FILENO && redirection.descriptor <= STDERR_FILENO;
}

void closeIfOpen(int& descriptor) {
    if (descriptor >= 0) {
        close(std::exchange(descriptor, -1));
    }
}

} // namespace

struct Interpreter::DirectStage {
    const SimpleCommand* command = nullptr;
    Fields arguments;
    /// Empty for the leading builtin, whose output is `text`.
    std::string path;
    std::string text;
    pid_t child = -1;
    int status = 0;
};

bool Interpreter::mayRunDirectly(const Pipeline& pipeline) const {
    if (pipeline.stages.size() < 2 || pipeline.timed || !inlineSubstitutions || shell_.observer != nullptr ||
        shell_.debugger != nullptr || shell_.restricted || tracing() || shell_.options[Option::FailGlob] ||
        shell_.options[Option::Keyword] || shell_.traps[TrapTable::kDebug].action || shell_.traps[SIGCHLD].action ||
        (inline_ == nullptr && shell_.jobs->controlsJobs())) {
        return false;
    }
    return std::ranges::all_of(pipeline.stages, [this](const CommandPtr& stage) {
        if (stage->kind != CommandKind::Simple) {
            return false;
        }
        const auto& command = stage->as<SimpleCommand>();
        return command.assignments.empty() && std::ranges::all_of(command.redirections, isPlainRedirection) &&
               std::ranges::all_of(command.words, [this](const Word& word) {
                   return (traitsOf(word) & trait::kBraces) == 0 && expandsPlainly(shell_, word.parts);
               });
    });
}

bool Interpreter::planStage(DirectStage& stage, bool first) {
    for (const Word& word : stage.command->words) {
        expander.expandFields(word, WordRole::Argument, stage.arguments);
    }
    const Args arguments = stage.arguments.view();
    if (arguments.empty() || arguments[0].starts_with('%')) {
        return false;
    }
    const Resolved resolved = resolve(Name::find(arguments[0]), arguments[0], {});
    if (resolved.function != nullptr) {
        return false;
    }
    if (resolved.builtin == nullptr) {
        stage.path = findProgram(shell_, arguments[0], false);
        return isExecutableFile(stage.path);
    }

    // `printf -v` and `%n` would assign.
    const auto onlyPrints = [](std::string_view format) {
        for (std::size_t at = format.find('%'); at < format.size(); at = format.find('%', at + 1)) {
            at = format.find_first_not_of("-.0123456789", at + 1);
            if (at >= format.size() || std::string_view("sdbqc%").find(format[at]) == std::string_view::npos) {
                return false;
            }
        }
        return !format.starts_with('-');
    };
    const bool writes =
        arguments[0] == "echo" || (arguments[0] == "printf" && arguments.size() > 1 && onlyPrints(arguments[1]));
    if (!first || !writes || !stage.command->redirections.empty()) {
        return false;
    }
    bool complained = false;
    {
        const ScopedValue muted(shell_.errorSink, [&complained](std::string_view) { complained = true; });
        const std::size_t mark = shell_.output.beginCapture();
        const ScopeExit stopCapturing([&] { shell_.output.endCapture(mark); });
        stage.status = runBuiltin(*resolved.builtin, arguments);
        stage.text += shell_.output.capturedSince(mark);
    }
    // A pipe always has room for this much.
    return !complained && stage.text.size() <= PIPE_BUF;
}

void Interpreter::startStage(DirectStage& stage, Job* job, int input, int output) {
    if (stage.path.empty()) {
        writeAll(output, stage.text);
        return;
    }
    int nowhere = -1;
    const ScopeExit closeNowhere([&] { closeIfOpen(nowhere); });
    int errors = -1;
    for (const Redirection& redirection : stage.command->redirections) {
        if (redirection.kind == RedirectionKind::DuplicateOutput) {
            errors = output >= 0 ? output : STDOUT_FILENO;
            continue;
        }
        nowhere = nowhere >= 0 ? nowhere : aboveStandardDescriptors(open("/dev/null", O_WRONLY | O_CLOEXEC));
        (redirection.descriptor == STDERR_FILENO ? errors : output) = nowhere;
    }
    ProgramImage image(shell_, stage.path, stage.arguments.view(), shell_.variables.environment(stage.path), false);
    int error = 0;
    do {
        const Jobs::Launch launch{image.path(), image.arguments(), image.environment(), output, input, errors};
        stage.child =
            job != nullptr ? shell_.jobs->spawn(*job, *stage.command, launch) : shell_.jobs->spawnHelper(launch);
        error = errno;
    } while (stage.child < 0 && image.retryAsScript(error));
    if (stage.child < 0) {
        const ScopedValue redirected(shell_.errorSink, [errors](std::string_view text) {
            writeAll(errors >= 0 ? errors : STDERR_FILENO, text);
        });
        stage.status = image.reportFailure(error);
    }
}

std::optional<int> Interpreter::runDirectly(const Pipeline& pipeline) {
    std::vector<DirectStage> stages(pipeline.stages.size());
    for (std::size_t i = 0; i < stages.size(); ++i) {
        stages[i].command = &pipeline.stages[i]->as<SimpleCommand>();
        if (!planStage(stages[i], i == 0)) {
            return std::nullopt;
        }
    }

    // Inside an inline subshell the shell reads the last stage's output.
    Job* const job = inline_ == nullptr ? &shell_.jobs->begin(false) : nullptr;
    int input = -1;
    Pipe output;
    const ScopeExit closeLeftovers([&] {
        closeIfOpen(input);
        closeIfOpen(output.readEnd);
        closeIfOpen(output.writeEnd);
    });
    for (DirectStage& stage : stages) {
        announce(*stage.command, false);
        if (&stage != &stages.back() || job == nullptr) {
            output = makePipe(shell_);
        }
        startStage(stage, job, input, output.writeEnd);
        closeIfOpen(input);
        closeIfOpen(output.writeEnd);
        input = std::exchange(output.readEnd, -1);
    }

    if (job != nullptr) {
        shell_.jobs->waitForeground(*job);
    } else {
        readToEnd(input, shell_.output.buffer());
    }
    std::vector<int> statuses;
    std::size_t waited = 0;
    for (const DirectStage& stage : stages) {
        statuses.push_back(stage.child < 0  ? stage.status
                           : job != nullptr ? shell_.pipeStatus[waited++]
                                            : shell_.jobs->waitForHelper(stage.child));
    }
    shell_.pipeStatus = std::move(statuses);
    return statusOfStages();
}

} // namespace nacre
