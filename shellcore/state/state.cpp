#include "shellcore/state/state.h"

#include "shellcore/base/character_tables.h"
#include "shellcore/base/scoped.h"

#include <cerrno>
#include <libintl.h>
#include <unistd.h>

namespace nacre {

State::State() : variables(*this), separatorsName_(Name::intern("IFS")) {}

State::~State() = default;

void State::setObserver(Observer* newObserver) {
    observer = newObserver;
    variables.setEveryChangeMatters(observer != nullptr || options[Option::AllExport]);
}

void State::setPosixMode(bool on) {
    if (on != (variables.value("POSIXLY_CORRECT") != nullptr)) {
        if (on) {
            variables.force(Name::intern("POSIXLY_CORRECT"), "y");
        } else {
            variables.unset("POSIXLY_CORRECT");
        }
    }
    options[Option::ExpandAliases] = on || interactiveShell;
    options[Option::ShiftVerbose] = on;
    if (on) {
        options[Option::InheritErrExit] = options[Option::SourcePath] = options[Option::InteractiveComments] = true;
    }
}

void State::setOption(Option option, bool on) {
    needOwnProcess();
    const bool changed = std::exchange(options[option], on) != on;
    if (option == Option::AllExport) {
        setObserver(observer);
    } else if (option == Option::Posix && changed) {
        setPosixMode(on);
    } else if (option == Option::ExtDebug) {
        options[Option::FuncTrace] = options[Option::ErrTrace] = on;
    } else if ((option == Option::Emacs || option == Option::Vi) && on) {
        options[option == Option::Vi ? Option::Emacs : Option::Vi] = false;
    } else if (option == Option::IgnoreEof && on) {
        variables.force(Name::intern("IGNOREEOF"), "10");
    } else if (option == Option::IgnoreEof) {
        variables.unset("IGNOREEOF");
    } else if (option == Option::Privileged && changed && !on) {
        if (setgid(getgid()) != 0 || setuid(getuid()) != 0) {
            error("cannot give up privileges");
        }
    } else if (option >= Option::Compat31 && option <= Option::Compat44 && (on || changed)) {
        const int step = static_cast<int>(option) - static_cast<int>(Option::Compat31);
        variables.force(Name::intern("BASH_COMPAT"), std::to_string(!on ? 52 : step < 2 ? 31 + step : 38 + step));
    }
    for (const auto& handler : optionHandlers_) {
        handler(option);
    }
}

std::string State::optionLetters() const {
    std::string letters;
    for (const char letter : std::string_view("abefhikmnprtuvxBCEHPT")) {
        const bool on = letter == 'i'   ? interactiveShell
                        : letter == 'r' ? restricted
                                        : options[findOptionLetter(letter)->option];
        if (on) {
            letters += letter;
        }
    }
    return inputFlag != 0 ? letters + inputFlag : letters;
}

std::string_view State::fieldSeparators() {
    const Scalar* value = variables.scalar(separatorsName_);
    return value != nullptr ? std::string_view(value->text()) : " \t\n";
}

std::string State::errorPrefix(int atLine) const {
    if (interactiveShell) {
        return concat(std::string_view(shellName).substr(shellName.rfind('/') + 1), ": ");
    }
    const Name file = currentFile();
    const std::string& name = file && !file.text().empty() ? file.text() : scriptName;
    if (atLine <= 0) {
        return concat(name, ": ");
    }
    return concat(name, options[Option::GnuErrFmt] ? ":" : ": line ", std::to_string(atLine), ": ");
}

void State::writeError(std::string_view text) {
    const int savedErrno = errno;
    output.flush();
    if (errorSink) {
        errorSink(text);
    } else {
        writeAll(STDERR_FILENO, text);
    }
    errno = savedErrno;
}

void State::error(std::string_view message) {
    if (observer != nullptr) {
        observer->errorReported(message);
    }
    writeError(concat(errorPrefix(line), message, "\n"));
}

void State::commandError(std::string_view message) {
    const ScopedValue ownFormat(options[Option::GnuErrFmt], false);
    error(commandName.empty() ? std::string(message) : concat(commandName, ": ", message));
}

void State::reportSyntaxError(const SyntaxError& syntaxError, Origin origin) {
    std::string where(interactiveShell ? std::string_view(shellName).substr(shellName.rfind('/') + 1) : scriptName);
    const Name file = currentFile();
    if (!interactiveShell && file && !file.text().empty()) {
        where = file.text();
    }
    if (!inputName.empty()) {
        where += concat(": ", inputName);
    } else if (origin == Origin::CommandString || origin == Origin::Eval) {
        where += origin == Origin::Eval ? ": eval" : ": -c";
    } else if (origin == Origin::File && interactiveShell && file) {
        where += concat(": ", file.text());
    }
    const bool typed = interactive && inputName != "PROMPT_COMMAND";
    for (const SyntaxError::Message& message : syntaxError.messages) {
        if (typed && message.quotesInput) {
            continue;
        }
        if (observer != nullptr) {
            observer->errorReported(message.text);
        }
        if (typed) {
            writeError(concat(errorPrefix(0), message.text, "\n"));
        } else {
            writeError(concat(where, options[Option::GnuErrFmt] ? ":" : ": line ", std::to_string(message.line), ": ",
                              message.text, "\n"));
        }
    }
}

const std::string* State::findAlias(std::string_view name) const {
    return options[Option::ExpandAliases] && !aliases.empty() ? aliases.find(name) : nullptr;
}

void State::parserWarning(int atLine, std::string_view message) const {
    const std::string text =
        concat(errorPrefix(atLine), message.starts_with("warning: ") ? "" : "warning: ", message, "\n");
    if (errorSink) {
        errorSink(text);
    } else {
        writeAll(STDERR_FILENO, text);
    }
}

std::optional<std::string> State::translate(std::string_view text, int /*atLine*/) const {
    const auto textOf = [this](std::string_view name) {
        const Variable* variable = variables.innermost(Name::intern(name));
        return variable != nullptr && variable->value() != nullptr ? variable->value()->text() : std::string();
    };
    const std::string domain = textOf("TEXTDOMAIN");
    if (domain.empty() || text.empty()) {
        return std::nullopt;
    }
    if (const std::string directory = textOf("TEXTDOMAINDIR"); !directory.empty()) {
        bindtextdomain(domain.c_str(), directory.c_str());
    }
    loadCharacterTables();
    const std::string original(text);
    const char* translated = dgettext(domain.c_str(), original.c_str());
    return translated == original.c_str() ? std::nullopt : std::optional<std::string>(translated);
}

} // namespace nacre
