#include "shellcore/interactive/line_editor.h"

#include "shellcore/base/scoped.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/completion.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/input_wait.h"
#include "shellcore/interactive/interactive_builtins.h"
#include "shellcore/interactive/readline.h"
#include "shellcore/interactive/script_reader.h"
#include "shellcore/process/jobs.h"

#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

Shell* shellOfEditor = nullptr;

/// One call of readline. Ctrl+C and time-outs leave it by an exception, which readline allows for as for longjmp.
class Edit : public InputWait {
public:
    Edit(Shell& shell, const LineRequest& request)
        : InputWait(shell, request.descriptor, request.timeoutSeconds), shell_(shell), request_(request) {}

    LineEditor::Outcome run(std::string& line);
    static int readKey(FILE* stream);
    static inline Edit* current = nullptr;

private:
    void aside(const std::function<void()>& action) override;
    void windowChanged() override { rl_resize_terminal(); }
    void interrupted() override;
    void interruptWasTrapped() override;
    static int insertInitialText();
    static void abandon();
    void reportLine();

    Shell& shell_;
    const LineRequest& request_;
    std::string reported_;
    std::size_t reportedPoint_ = 0;
};

void Edit::aside(const std::function<void()>& action) {
    rl_clear_visible_line();
    withTerminalRestored(action);
    rl_forced_update_display();
}

void Edit::interrupted() {
    rl_echo_signal_char(SIGINT);
    fflush(rl_outstream);
    if (shell_.interactiveShell) {
        shell_.status = 128 + SIGINT;
    }
}

// Somebody who has pressed Ctrl+C takes the line to be gone, trap or no trap.
void Edit::interruptWasTrapped() {
    if (shell_.interactiveShell && !shell_.forked) {
        Signals::requestInterrupt();
        checkInterrupt();
    }
}

void Edit::reportLine() {
    if (shell_.observer != nullptr && request_.forCommand &&
        (editedLine() != reported_ || editedPoint() != reportedPoint_)) {
        reported_ = editedLine();
        reportedPoint_ = editedPoint();
        shell_.observer->lineEdited(concat(request_.earlierLines, reported_),
                                    request_.earlierLines.size() + reportedPoint_);
    }
}

int Edit::readKey(FILE* stream) {
    if (current == nullptr) {
        return rl_getc(stream);
    }
    current->reportLine();
    for (;;) {
        current->untilReadable();
        SharedInput::settle();
        unsigned char key = 0;
        const ssize_t count = read(current->request_.descriptor, &key, 1);
        if (count == 1) {
            return key;
        }
        if (count == 0) {
            return EOF;
        }
        if (errno != EINTR && errno != EAGAIN) {
            return RL_ISSTATE(RL_STATE_READCMD) != 0 ? READERR : EOF;
        }
    }
}

int Edit::insertInitialText() {
    rl_insert_text(current->request_.initialText.c_str());
    rl_redisplay();
    return 0;
}

void Edit::abandon() {
    rl_free_line_state();
    rl_callback_sigcleanup();
    rl_cleanup_after_signal();
    // Searches and completion that were under way are over.
    rl_readline_state &= RL_STATE_INITIALIZED | RL_STATE_TTYCSAVED | RL_STATE_VICMDONCE;
    rl_free_undo_list();
}

LineEditor::Outcome Edit::run(std::string& line) {
    const ScopedValue active(current, this);
    const ScopedValue inside(shell_.jobs->insideLineEditor, true);
    const ScopedValue limit(rl_num_chars_to_read, static_cast<int>(request_.limit));
    const ScopedValue completion(rl_attempted_completion_function,
                                 request_.forCommand ? rl_attempted_completion_function : nullptr);
    // Not rl_startup_hook, which operate-and-get-next uses.
    const ScopedValue hook(rl_pre_input_hook, request_.initialText.empty() ? nullptr : insertInitialText);
    using_history();
    try {
        const Malloced<char> text(readline(request_.prompt.c_str()));
        line = text ? text.get() : "";
        return text ? LineEditor::Outcome::Line : LineEditor::Outcome::EndOfInput;
    } catch (const TimedOut&) {
        line = editedLine();
        abandon();
        return LineEditor::Outcome::TimedOut;
    } catch (...) {
        abandon();
        throw;
    }
}

/// For `read -e -d`: makes another key end the line, and Enter insert a newline.
class DelimiterBinding {
public:
    explicit DelimiterBinding(char delimiter)
        : map_(rl_get_keymap()), key_(static_cast<unsigned char>(delimiter)),
          saved_{map_[RETURN], map_[NEWLINE], map_[key_]} {
        if (delimiter != '\n') {
            map_[RETURN] = map_[NEWLINE] = {ISFUNC, rl_insert};
            map_[key_] = {ISFUNC, rl_newline};
        }
    }
    ~DelimiterBinding() {
        if (key_ != '\n') {
            map_[RETURN] = saved_[0];
            map_[NEWLINE] = saved_[1];
            map_[key_] = saved_[2];
        }
    }
    DelimiterBinding(const DelimiterBinding&) = delete;
    DelimiterBinding& operator=(const DelimiterBinding&) = delete;

private:
    Keymap map_;
    unsigned char key_;
    std::array<KEYMAP_ENTRY, 3> saved_;
};

class ReadBuiltinEditor : public LineEditor {
public:
    explicit ReadBuiltinEditor(Shell& shell) : shell_(shell) {}

    Outcome editLine(const Request& request, std::string& line) override {
        shell_.needOwnProcess();
        startLineEditor(shell_);
        const DelimiterBinding binding(request.delimiter);
        // Readline sets the terminal's modes through the stream.
        const int copy = request.descriptor == STDIN_FILENO ? -1 : dup(request.descriptor);
        FILE* stream = copy >= 0 ? fdopen(copy, "r") : nullptr;
        const ScopedValue input(rl_instream, stream != nullptr ? stream : stdin);
        // A command that a key runs may ask a question while the command line is being edited.
        const bool nested = Edit::current != nullptr;
        const std::string outerLine(nested ? editedLine() : "");
        const std::string outerPrompt = nested && rl_prompt != nullptr ? rl_prompt : "";
        const int outerPoint = rl_point;
        const ScopeExit finish([&] {
            if (stream != nullptr) {
                fclose(stream);
            }
            if (nested) {
                rl_prep_terminal(1);
                rl_set_prompt(outerPrompt.c_str());
                rl_replace_line(outerLine.c_str(), 1);
                rl_point = outerPoint;
                rl_done = 0;
                RL_UNSETSTATE(RL_STATE_DONE);
            }
        });
        return nacre::editLine(shell_, {request}, line);
    }

private:
    Shell& shell_;
};

class PlainInput : public InputWait {
public:
    PlainInput(Shell& shell, const LineRequest& request)
        : InputWait(shell, request.descriptor, request.timeoutSeconds), shell_(shell), prompt_(request.prompt) {}

private:
    void aside(const std::function<void()>& action) override {
        shell_.writeError("\n");
        action();
        shell_.writeError(prompt_);
    }

    Shell& shell_;
    std::string_view prompt_;
};

void applyEditingMode(const State& state) {
    if (isLineEditingOn(state)) {
        rl_variable_bind("editing-mode", state.options[Option::Vi] ? "vi" : "emacs");
    }
}

void applyTerminalType(State& state) {
    static auto* const type = new std::string;
    *type = state.variables.valueOr("TERM", "dumb");
    rl_terminal_name = type->c_str();
}

char* expandTildePrefix(char* prefix) { // NOLINT(readability-non-const-parameter): readline's type
    const std::string written = concat("~", prefix);
    const std::string expanded = expandTilde(editorShell(), written);
    return expanded == written ? nullptr : copyForReadline(expanded);
}

constexpr Builtin kInteractiveBuiltins[] = {
    {"bind", builtinBind},       {"compgen", builtinCompgen}, {"complete", builtinComplete},
    {"compopt", builtinCompopt}, {"fc", builtinFc},           {"history", builtinHistory},
};

} // namespace

void registerInteractiveBuiltins(Shell& shell) {
    static auto* const editor = new ReadBuiltinEditor(shell);
    shell.builtins.add(kInteractiveBuiltins);
    shell.lineEditor = editor;
}

Shell& editorShell() {
    return *shellOfEditor;
}

void startLineEditor(Shell& shell) {
    if (std::exchange(shellOfEditor, &shell) != nullptr) {
        return;
    }
    readlineHost = &shell;
    historyOf(shell);
    rl_readline_name = "Bash"; // What `$if Bash` in an inputrc file tests.
    rl_instream = stdin;
    rl_outstream = stderr;
    setvbuf(stderr, nullptr, _IOLBF, BUFSIZ);
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_getc_function = Edit::readKey;
    tilde_expansion_preexpansion_hook = expandTildePrefix;
    applyTerminalType(shell);
    applyEditingMode(shell);
    rl_variable_bind("comment-begin", "#");
    addEditingCommands();
    installCompletion(shell);
    rl_initialize();
    adoptEditingMode(shell);
    shell.onOptionChange([&shell](Option option) {
        if (option == Option::Emacs || option == Option::Vi) {
            applyEditingMode(shell);
        }
    });
    shell.variables.onChange("TERM", [&shell] {
        applyTerminalType(shell);
        if (shell.interactive && Edit::current == nullptr) {
            rl_reset_terminal(rl_terminal_name);
        }
    });
}

void adoptEditingMode(Shell& shell) {
    if (isLineEditingOn(shell)) {
        shell.options[Option::Vi] = rl_editing_mode == 0;
        shell.options[Option::Emacs] = rl_editing_mode != 0;
    }
}

LineEditor::Outcome editLine(Shell& shell, const LineRequest& request, std::string& line) {
    startLineEditor(shell);
    shell.output.flush();
    // A program that left the terminal non-blocking would make the next one fail to read.
    if (const int flags = fcntl(request.descriptor, F_GETFL);
        request.forCommand && flags >= 0 && (flags & O_NONBLOCK) != 0) {
        fcntl(request.descriptor, F_SETFL, flags & ~O_NONBLOCK);
    }
    if (Signals::takeWindowChange()) {
        rl_reset_screen_size();
    }
    const ScopeExit finish([&shell] {
        fflush(rl_outstream);
        adoptEditingMode(shell);
    });
    return Edit(shell, request).run(line);
}

LineEditor::Outcome readPlainLine(Shell& shell, const LineRequest& request, std::string& line) {
    const ScopedValue inside(shell.jobs->insideLineEditor, true);
    shell.writeError(request.prompt);
    PlainInput input(shell, request);
    try {
        if (!readSharedLine(request.descriptor, line, [&] { input.untilReadable(); })) {
            return LineEditor::Outcome::EndOfInput;
        }
    } catch (const InputWait::TimedOut&) {
        return LineEditor::Outcome::TimedOut;
    }
    line.resize(line.size() - (line.ends_with('\n') ? 1 : 0));
    return LineEditor::Outcome::Line;
}

void leaveLineEditor() {
    if (Edit::current != nullptr) {
        rl_deprep_terminal();
        fflush(rl_outstream);
    }
}

void replaceEditedText(std::size_t begin, std::size_t end, const std::string& text) {
    rl_begin_undo_group();
    rl_delete_text(static_cast<int>(begin), static_cast<int>(end));
    rl_point = static_cast<int>(begin);
    rl_insert_text(text.c_str());
    rl_end_undo_group();
}

bool runFromEditor(const std::function<void()>& action) {
    Shell& shell = editorShell();
    fflush(rl_outstream);
    const StatusGuard keepStatus(shell);
    const ScopedValue quiet(shell.interactive, false);
    const bool completed = runGuarded(shell, [&] {
        action();
        handleSignals(shell);
    });
    if (Signals::takeInterrupt()) {
        rl_crlf();
    }
    return completed;
}

void withTerminalRestored(const std::function<void()>& action) {
    rl_deprep_terminal();
    fflush(rl_outstream);
    action();
    rl_prep_terminal(static_cast<int>(std::string_view(rl_variable_value("input-meta")) == "on"));
}

} // namespace nacre
