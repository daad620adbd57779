// `set -x`, and the text of BASH_COMMAND.
#include "shellcore/base/characters.h"
#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/syntax/printer.h"

#include <climits>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {

std::string tracedWords(Args words) {
    std::string text;
    for (const std::string& word : words) {
        text.append(text.empty() ? "" : " ").append(quotedIfNeeded(word));
    }
    return text;
}

std::string Interpreter::commandHead(const Command& command) const {
    if (command.kind == CommandKind::Case) {
        return concat("case ", printWord(command.as<Case>().subject), " in");
    }
    if (command.kind == CommandKind::ArithmeticFor) {
        if (expandedClause_ != nullptr) {
            return concat("((", *expandedClause_, "))");
        }
        return concat("((", announcedClause_->parts.empty() ? "1" : announcedClause_->written(), "))");
    }
    if (command.kind != CommandKind::For && command.kind != CommandKind::Select) {
        return printCommand(command);
    }
    const auto& loop = command.as<For>();
    std::string text = concat(command.kind == CommandKind::For ? "for " : "select ", loop.variable.text(),
                              loop.hasIn ? " in " : " in \"$@\"");
    for (const Word& word : loop.words) {
        text.append(&word == loop.words.data() ? "" : " ").append(printWord(word));
    }
    return text;
}

void Interpreter::trace(std::string_view text) {
    std::string line;
    if (const std::string* prompt = shell_.variables.value("PS4"); prompt != nullptr && !prompt->empty()) {
        const ScopedValue quiet(shell_.options[Option::XTrace], false);
        const ScopedValue unwatched(shell_.expansionObserver, nullptr);
        line = expandPrompt(shell_, std::string(*prompt), false);
        const std::string first = line.substr(0, skipCharacters(line, 0, 1));
        for (int level = 1; level < traceDepth; ++level) {
            line.insert(0, first);
        }
    }
    line.append(text).push_back('\n');
    if (traceDescriptor_ == STDOUT_FILENO) {
        shell_.output.write(line);
        shell_.output.flush();
    } else if (shell_.output.flush(); traceDescriptor_ == STDERR_FILENO || writeAll(traceDescriptor_, line) != 0) {
        shell_.writeError(line);
    }
}

bool Interpreter::assignTraced(const Assignment& assignment) {
    const Expander::Trace show = [this](std::string_view text) { trace(text); };
    return expander.assign(assignment, &show);
}

void traceAssignment(Shell& shell, std::string_view name, std::string_view value, AssignMode mode) {
    if (shell.options[Option::XTrace]) {
        shell.interpreter->trace(
            concat(name, mode == AssignMode::Append ? "+=" : "=", value.empty() ? "" : quotedIfNeeded(value)));
    }
}

void Interpreter::followTraceDescriptor() {
    const Variable* variable = shell_.variables.find(Name::intern("BASH_XTRACEFD"));
    if (variable != nullptr && variable->has(attribute::kLocal) && variable->has(attribute::kUnset)) {
        return; // A new local must not close the caller's descriptor.
    }
    const std::string_view text = shell_.variables.valueOr("BASH_XTRACEFD", "");
    const std::int64_t number = text.empty() ? STDERR_FILENO : parseInteger(text).value_or(-1);
    if (!text.empty() && (number < 0 || number > INT_MAX || fcntl(static_cast<int>(number), F_GETFD) < 0)) {
        shell_.error(concat("BASH_XTRACEFD: ", text, ": invalid value for trace file descriptor"));
        return;
    }
    if (text.empty() && traceDescriptor_ > STDERR_FILENO) {
        close(traceDescriptor_);
    }
    traceDescriptor_ = static_cast<int>(number);
}

} // namespace nacre
