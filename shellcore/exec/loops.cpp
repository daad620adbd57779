#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"
#include "shellcore/exec/interpreter.h"

#include <algorithm>

namespace nacre {
namespace {

/// The numbered menu of `select`, in columns that are filled downwards.
std::string selectMenu(Args items, std::size_t screenWidth) {
    constexpr std::size_t kTab = 8;
    const std::size_t numberWidth = std::to_string(items.size()).size();
    std::size_t cell = 0;
    for (const std::string& item : items) {
        cell = std::max(cell, displayWidth(item) + numberWidth + 4);
    }
    const std::size_t columns = std::max<std::size_t>(screenWidth / cell, 1);
    std::size_t rows = (items.size() + columns - 1) / columns;
    rows = rows == 1 ? items.size() : rows;
    std::string menu;
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t index = row, start = 0; index < items.size(); index += rows, start += cell) {
            const std::string number = std::to_string(index + 1);
            const std::size_t width = start == 0 ? std::to_string(rows).size() : numberWidth;
            menu.append(width - number.size(), ' ').append(number).append(") ").append(items[index]);
            for (std::size_t at = start + width + 2 + displayWidth(items[index]);
                 index + rows < items.size() && at < start + cell;) {
                const bool tab = (start + cell) / kTab > at / kTab;
                menu += tab ? '\t' : ' ';
                at += tab ? kTab - at % kTab : 1;
            }
        }
        menu += '\n';
    }
    return menu;
}

} // namespace

bool Interpreter::loopContinues() {
    shell_.output.flushIfStale();
    if (inline_ != nullptr) [[unlikely]] {
        spendInlineBudget();
    }
    if (flow == Flow::Normal) {
        return true;
    }
    if ((flow != Flow::Break && flow != Flow::Continue) || --flowLevels > 0) {
        return false;
    }
    return std::exchange(flow, Flow::Normal) == Flow::Continue;
}

int Interpreter::executeLoop(const Loop& loop) {
    const ScopedValue inside(loopDepth, loopDepth + 1);
    int status = 0;
    do {
        const bool goesOn = holds(*loop.condition) != loop.until;
        if (flow == Flow::Normal) {
            if (!goesOn) {
                break;
            }
            status = execute(*loop.body);
        } else if (flow != Flow::Break && flow != Flow::Continue) {
            return shell_.status;
        }
    } while (loopContinues());
    return status;
}

bool Interpreter::expandLoopItems(const For& loop, Fields& items) {
    shell_.line = loop.line;
    if (!isName(loop.variable.text())) {
        shell_.line = lineBefore(loop);
        shell_.error(concat("`", loop.variable.text(), "': not a valid identifier"));
        if (shell_.options[Option::Posix] && !shell_.interactiveShell) {
            throw ShellError{Severity::Fatal, 2};
        }
        return false;
    }
    for (const Word& word : loop.words) {
        expander.expandFields(word, WordRole::ForItem, items);
    }
    for (const std::string& parameter : loop.hasIn ? Args() : shell_.positional.values()) {
        items.add(parameter);
    }
    return true;
}

bool Interpreter::assignLoopVariable(Name name, const std::string& value) {
    // A nameref is pointed at each item in turn.
    Variable* variable = shell_.variables.innermost(name);
    const bool reference = variable != nullptr && variable->has(attribute::kNameRef);
    if (reference && !splitVariableText(value)) {
        shell_.error(concat("`", value, "': not a valid identifier"));
        return false;
    }
    if (reference ? shell_.variables.assignTo(*variable, value) : shell_.variables.assign(name, value)) {
        return true;
    }
    if (shell_.options[Option::Posix] && !shell_.interactiveShell) {
        throw ShellError{Severity::Fatal};
    }
    return false;
}

int Interpreter::executeFor(const For& loop) {
    const auto items = expander.fieldLists.lease();
    if (!expandLoopItems(loop, *items)) {
        return 1;
    }
    const ScopedValue inside(loopDepth, loopDepth + 1);
    int status = 0;
    for (const std::string& item : items->view()) {
        if (tracing()) {
            shell_.line = loop.line;
            trace(commandHead(loop));
        }
        if (!announce(loop)) {
            status = skipped();
        } else if (assignLoopVariable(loop.variable, item)) {
            status = execute(*loop.body);
        } else {
            return 1;
        }
        if (!loopContinues()) {
            break;
        }
    }
    return status;
}

int Interpreter::executeSelect(const For& loop) {
    needOwnProcess();
    if (tracing()) {
        trace(commandHead(loop));
    }
    if (!announce(loop)) {
        return skipped();
    }
    const auto items = expander.fieldLists.lease();
    if (!expandLoopItems(loop, *items)) {
        return 1;
    }
    const Builtin* read = shell_.builtins.findEvenIfDisabled("read");
    const ScopedValue inside(loopDepth, loopDepth + 1);
    Variables& variables = shell_.variables;
    int status = 0;
    for (bool showMenu = true; !items->empty();) {
        const std::int64_t width = parseInteger(variables.valueOr("COLUMNS", "")).value_or(0);
        shell_.writeError(
            concat(showMenu ? selectMenu(items->view(), width > 0 ? static_cast<std::size_t>(width) : 80) : "",
                   variables.valueOr("PS3", "#? ")));
        if (const std::string name = "read"; runBuiltin(*read, {&name, 1}) != 0) {
            shell_.output.write("\n");
            shell_.output.flush();
            return 1;
        }
        const std::string_view reply = variables.valueOr("REPLY", "");
        if (!reply.empty()) {
            const auto number = static_cast<std::size_t>(parseInteger(reply).value_or(0));
            if (!assignLoopVariable(loop.variable,
                                    number >= 1 && number <= items->size() ? (*items)[number - 1] : "")) {
                return 1;
            }
            status = execute(*loop.body);
            if (!loopContinues()) {
                break;
            }
        }
        showMenu = variables.valueOr("REPLY", "").empty();
    }
    return status;
}

std::optional<std::int64_t> Interpreter::evaluateClauseAfterTrap(const ArithmeticFor& loop, const Word& clause) {
    if (!askDebuggers(loop, false, &clause == &loop.condition)) {
        return 0;
    }
    try {
        const std::string text = clause.parts.empty() ? "1" : expander.expandArithmetic(clause);
        if (tracing()) {
            trace(concat("(( ", text, " ))"));
        }
        const ScopedValue shown(expandedClause_, trapDepth_ == 0 ? &text : expandedClause_);
        if (!askDebuggers(loop, true, false)) {
            return 0;
        }
        const ScopedValue named(shell_.commandName, std::string_view("(("));
        return expander.evaluate(text);
    } catch (const ArithmeticError&) {
        return std::nullopt;
    }
}

int Interpreter::executeArithmeticFor(const ArithmeticFor& loop) {
    const auto evaluate = [&](const Word& clause) -> std::optional<std::int64_t> {
        if (trapDepth_ == 0) {
            announcedClause_ = &clause;
        }
        if (shell_.traps[TrapTable::kDebug].action) [[unlikely]] {
            noteAnnounced(loop);
            return evaluateClauseAfterTrap(loop, clause);
        }
        // A debugger stops once a round, at the test.
        if (!announce(loop, &clause == &loop.condition)) {
            return 0;
        }
        if (!clause.parts.empty()) {
            return evaluateTraced(clause);
        }
        if (tracing()) {
            trace("(( 1 ))");
        }
        return 1;
    };
    const ScopedValue inside(loopDepth, loopDepth + 1);
    int status = 0;
    for (bool fine = evaluate(loop.start).has_value(); fine; fine = evaluate(loop.step).has_value()) {
        const auto goesOn = evaluate(loop.condition);
        if (!goesOn || *goesOn == 0) {
            return !goesOn ? 1 : flow != Flow::Normal ? shell_.status : status;
        }
        status = execute(*loop.body);
        if (!loopContinues()) {
            return status;
        }
    }
    return 1;
}

} // namespace nacre
