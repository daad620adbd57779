// Command and process substitution.
//
// A command substitution starts inline: in this process, with its output captured and its changes to variables
// journalled. The moment it needs anything else, the shell forks. The child carries on from that very point, while
// the parent unwinds to where the substitution began, undoes the journal, and reads the rest from a pipe.
#include "shellcore/base/scoped.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"
#include "shellcore/process/open_target.h"

#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Thrown in the parent once a child has taken over.
struct HandedOver {};

struct SubstitutionFacts : NodeCache {
    bool parsed = false;
    /// For backquotes.
    std::shared_ptr<const Program> program;
    /// How many runs in a row had to fork.
    unsigned forks = 0;
};

SubstitutionFacts& factsOf(const SubstitutionPart& part) {
    if (!part.cache) {
        part.cache = std::make_unique<SubstitutionFacts>();
    }
    return static_cast<SubstitutionFacts&>(*part.cache);
}

/// The redirection of `$(<file)`.
const Redirection* loneInput(const Command* body) {
    if (body == nullptr || body->kind != CommandKind::Simple || body->redirections.size() != 1) {
        return nullptr;
    }
    const auto& simple = body->as<SimpleCommand>();
    const Redirection& only = body->redirections.front();
    const bool reads = only.kind == RedirectionKind::Input && only.descriptor <= 0 && only.variable.empty();
    return reads && simple.words.empty() && simple.assignments.empty() ? &only : nullptr;
}

/// The debugger may pause the shell while it waits.
void readWhileDebugged(Shell& shell, int pipe, std::string& output) {
    std::string block(16384, '\0');
    while (interruptWanted == 0) {
        const ssize_t count = read(pipe, block.data(), block.size());
        if (count > 0) {
            output.append(block, 0, static_cast<std::size_t>(count));
        } else if (count == 0 || errno != EINTR) {
            return;
        }
        if (attentionWanted != 0 && shell.debugger != nullptr) {
            shell.debugger->attend();
        }
    }
}

} // namespace

const Command* Interpreter::bodyOf(const SubstitutionPart& part) {
    // Aliases are replaced when the substitution runs, so then its text is parsed anew.
    if (shell_.options[Option::ExpandAliases] && !shell_.aliases.empty() &&
        !(part.body && shell_.options[Option::Posix])) {
        bool mentioned = false;
        shell_.aliases.forEach([&](const std::string& name, const std::string&) {
            mentioned = mentioned || part.text.find(name) != std::string::npos;
        });
        if (mentioned) {
            return nullptr;
        }
    }
    if (part.body) {
        return part.body.get();
    }
    SubstitutionFacts& facts = factsOf(part);
    if (!std::exchange(facts.parsed, true) && part.text.find("<<") == std::string::npos) {
        StringReader reader(part.text);
        facts.program = Parser(reader, shell_, {.origin = Origin::Expansion, .firstLine = shell_.line}).next().program;
        if (!reader.atEnd()) {
            facts.program.reset();
        }
    }
    return facts.program ? facts.program->command.get() : nullptr;
}

int Interpreter::runSubstitution(const SubstitutionPart& part, const Command* body) {
    if (body != nullptr) {
        return execute(*body, placement::kLast);
    }
    const ScopedValue named(
        shell_.inputName,
        std::string_view(part.opener == '<' || part.opener == '>' ? "process substitution" : "command substitution"));
    StringReader reader(part.text);
    return runInput(reader, {.origin = Origin::Expansion, .firstLine = shell_.line}, false, &reader);
}

int Interpreter::substituteCommand(const SubstitutionPart& part, std::string& output) {
    if (!part.body && part.text.find_first_not_of(" \t\n") == std::string::npos) {
        return 0;
    }
    if (stackIsShort()) {
        return withMoreStack([&] { return substituteCommand(part, output); }, "command substitution");
    }
    const Command* body = bodyOf(part);
    if (const Redirection* input = loneInput(body)) {
        return readFileInto(*input, output);
    }
    const auto inherited = [this](int condition, Option option) {
        return shell_.traps[condition].runs() && shell_.options[option];
    };
    SubstitutionFacts& facts = factsOf(part);
    // One that keeps forking stops trying, but tries again now and then.
    const bool promising = facts.forks < 2 || facts.forks % 64 == 0;
    if (promising && inlineSubstitutions && (shell_.debugger == nullptr || shell_.debugger->allowsInlineSubshell()) &&
        !inherited(TrapTable::kDebug, Option::FuncTrace) && !inherited(TrapTable::kReturn, Option::FuncTrace) &&
        !inherited(TrapTable::kError, Option::ErrTrace) &&
        (body == nullptr || (body->kind == CommandKind::Pipeline ? mayRunDirectly(body->as<Pipeline>())
                                                                 : body->kind != CommandKind::Subshell))) {
        return substituteInline(part, body, output);
    }
    ++facts.forks;
    if (shell_.debugger != nullptr) {
        // It takes a fork inside an inline substitution to be that substitution going on.
        needOwnProcess();
    }
    return substituteForked(part, body, output);
}

int Interpreter::readFileInto(const Redirection& redirection, std::string& output) {
    const auto words = expander.fieldLists.lease();
    try {
        expander.expandFields(redirection.target, WordRole::RedirectionTarget, *words);
    } catch (const ShellError& error) {
        return error.severity == Severity::Abandon ? error.status : throw;
    }
    if (words->size() != 1) {
        shell_.error(concat(redirection.target.written(), ": ambiguous redirect"));
        return 1;
    }
    shell_.output.flush();
    SharedInput::settle();
    const int descriptor = openTarget(shell_, (*words)[0], O_RDONLY | O_CLOEXEC, false);
    if (descriptor < 0) {
        shell_.error(concat((*words)[0], ": ", std::strerror(errno)));
        return 1;
    }
    readToEnd(descriptor, output);
    close(descriptor);
    return 0;
}

int Interpreter::collect(pid_t child, int pipe, std::string& output) {
    if (shell_.observer != nullptr) {
        shell_.observer->idling();
    }
    {
        const ScopeExit closePipe([pipe] { close(pipe); });
        if (shell_.debugger != nullptr) {
            readWhileDebugged(shell_, pipe, output);
        } else {
            readToEnd(pipe, output);
        }
    }
    return shell_.jobs->waitForHelper(child);
}

int Interpreter::substituteForked(const SubstitutionPart& part, const Command* body, std::string& output) {
    const Pipe pipe = makePipe(shell_);
    const pid_t child = forkWithPipe(ForkKind::CommandSubstitution, pipe.readEnd, pipe.writeEnd, STDOUT_FILENO);
    if (child == 0) {
        runInChild([&] {
            ++shell_.subshellLevel;
            ++traceDepth;
            inPipeline_ = false;
            shell_.commandName = {};
            shell_.options[Option::Verbose] = false;
            shell_.options[Option::ErrExit] = shell_.options[Option::ErrExit] && shell_.options[Option::InheritErrExit];
            return runSubstitution(part, body);
        });
    }
    return collect(child, pipe.readEnd, output);
}

pid_t Interpreter::forkWithPipe(ForkKind kind, int parentEnd, int childEnd, int childDescriptor) {
    pid_t child = -1;
    const ScopeExit closeUnused([&] {
        if (child != 0) {
            close(childEnd);
        }
        if (child <= 0) {
            close(parentEnd);
        }
    });
    child = shell_.jobs->forkHelper(kind);
    if (child == 0) {
        moveDescriptor(childEnd, childDescriptor);
    }
    return child;
}

int Interpreter::substituteInline(const SubstitutionPart& part, const Command* body, std::string& output) {
    InlineSubshell subshell;
    int status = 0;
    {
        const std::size_t mark = shell_.output.beginCapture();
        const Variables::Isolation isolation = shell_.variables.beginIsolation();
        const std::size_t substitutions = substitutedDescriptors_.size();
        const auto lastArgument = expander.strings.lease();
        *lastArgument = shell_.lastArgument;
        const bool onePipeStatus = shell_.pipeStatus.size() == 1;
        const int firstPipeStatus = onePipeStatus ? shell_.pipeStatus[0] : 0;
        const std::vector<int> pipeStatus = onePipeStatus ? std::vector<int>() : shell_.pipeStatus;
        const ScopeExit restore([&] {
            closeProcessSubstitutions(substitutions);
            shell_.variables.endIsolation(isolation);
            shell_.output.endCapture(mark);
            shell_.lastArgument.swap(*lastArgument);
            if (onePipeStatus) {
                shell_.setPipeStatus(firstPipeStatus);
            } else {
                shell_.pipeStatus = pipeStatus;
            }
            flow = Flow::Normal;
            if (shell_.observer != nullptr) {
                shell_.observer->inlineSubshellLeft();
            }
        });
        const ScopedValue current(inline_, &subshell);
        const ScopedValue parameters(shell_.positional, Positional(shell_.positional.values()));
        const ScopedValue level(shell_.subshellLevel, shell_.subshellLevel + 1);
        const ScopedValue traceLevel(traceDepth, traceDepth + 1);
        const ScopedValue line(shell_.line, int{shell_.line});
        const ScopedValue running(shell_.currentCommand, +shell_.currentCommand);
        const ScopedValue announced(shell_.announcedCommand, +shell_.announcedCommand);
        const ScopedValue announcedOwner(announcedProgram_, nullptr);
        const ScopedValue unnamed(shell_.commandName, std::string_view());
        const ScopedValue quiet(shell_.interactive, false);
        const ScopedValue alone(inPipeline_, false);
        const ScopedValue ownStatus(statusBeforeTrap, std::nullopt);
        const ScopedValue verbose(shell_.options[Option::Verbose], false);
        const ScopedValue errExit(shell_.options[Option::ErrExit],
                                  shell_.options[Option::ErrExit] && shell_.options[Option::InheritErrExit]);
        const auto dormant = [this](int condition) {
            return ScopedValue(shell_.traps[condition].dormant,
                               shell_.traps[condition].dormant || shell_.traps[condition].runs());
        };
        const auto debugTrap = dormant(TrapTable::kDebug);
        const auto returnTrap = dormant(TrapTable::kReturn);
        const auto errorTrap = dormant(TrapTable::kError);
        if (shell_.observer != nullptr) {
            shell_.observer->inlineSubshellEntered();
        }
        try {
            status = statusOfSubshell(
                [this, pair = std::pair(&part, body)]() { return runSubstitution(*pair.first, pair.second); });
        } catch (const HandedOver&) {
            ++factsOf(part).forks;
        }
        if (subshell.child == 0) {
            exitProcess(status);
        }
        output += shell_.output.capturedSince(mark);
    }
    if (subshell.child > 0) {
        return collect(subshell.child, subshell.pipe, output);
    }
    factsOf(part).forks = 0;
    return status;
}

void Interpreter::handOver() {
    InlineSubshell& subshell = *inline_;
    // Scopes that end while the parent unwinds may ask again.
    if (subshell.child > 0) {
        return;
    }
    const Pipe pipe = makePipe(shell_);
    subshell.child = forkWithPipe(ForkKind::CommandSubstitution, pipe.readEnd, pipe.writeEnd, STDOUT_FILENO);
    if (subshell.child != 0) {
        subshell.pipe = pipe.readEnd;
        throw HandedOver();
    }
    becomeSubshell();
    if (shell_.observer != nullptr) {
        shell_.observer->inlineSubshellLeft(); // It is a real subshell from here on.
    }
}

void Interpreter::spendInlineBudget() {
    if (--inline_->budget <= 0) {
        handOver();
    }
}

std::string Interpreter::substituteProcess(const SubstitutionPart& part) {
    needOwnProcess();
    const bool reads = part.opener == '<';
    const Command* body = bodyOf(part);
    const Pipe pipe = makePipe(shell_);
    const int kept = moveToHighDescriptor(reads ? pipe.readEnd : pipe.writeEnd);
    const pid_t child = forkWithPipe(ForkKind::ProcessSubstitution, kept, reads ? pipe.writeEnd : pipe.readEnd,
                                     reads ? STDOUT_FILENO : STDIN_FILENO);
    if (child == 0) {
        runInChild([&] {
            ++shell_.subshellLevel;
            ++traceDepth;
            inputIsRedirected_ = inputIsRedirected_ || !reads;
            if (const Redirection* input = loneInput(body)) {
                return readFileInto(*input, shell_.output.buffer());
            }
            return runSubstitution(part, body);
        });
    }
    shell_.lastBackgroundPid = child;
    substitutedDescriptors_.push_back(kept);
    return "/dev/fd/" + std::to_string(kept);
}

void Interpreter::closeProcessSubstitutions(std::size_t kept) {
    for (; substitutedDescriptors_.size() > kept; substitutedDescriptors_.pop_back()) {
        SharedInput::settle();
        close(substitutedDescriptors_.back());
    }
}

std::string captureOutput(Shell& shell, std::string_view text) {
    SubstitutionPart part;
    part.text = text;
    std::string output;
    shell.status = shell.interpreter->substituteCommand(part, output);
    std::erase(output, '\0');
    output.erase(output.find_last_not_of('\n') + 1);
    return output;
}

} // namespace nacre
