#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/run.h"
#include "shellcore/interactive/interactive_builtins.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/readline.h"

namespace nacre {
namespace {

/// The commands of `bind -x` are kept as macros in a second keymap beside the real one.
Keymap commandMapFor(Keymap keys) {
    static auto* const maps = new std::map<Keymap, Keymap>;
    if (keys == emacs_meta_keymap || keys == emacs_ctlx_keymap) {
        KEYMAP_ENTRY& prefix = commandMapFor(emacs_standard_keymap)[keys == emacs_meta_keymap ? ESC : CTRL('X')];
        if (prefix.type != ISKMAP) {
            prefix = {ISKMAP, reinterpret_cast<rl_command_func_t*>(rl_make_bare_keymap())};
        }
        return reinterpret_cast<Keymap>(prefix.function);
    }
    Keymap& commands = (*maps)[keys];
    return commands != nullptr ? commands : commands = rl_make_bare_keymap();
}

std::optional<std::string> commandOfKeys(std::string_view keys) {
    // When a longer sequence failed to match, its last keys are still in the record.
    for (std::size_t length = keys.size(); length > 0; --length) {
        int type = ISFUNC;
        rl_command_func_t* bound =
            // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the length goes with it.
            rl_function_of_keyseq_len(keys.data(), length, commandMapFor(rl_get_keymap()), &type);
        if (type == ISKMAP) {
            const KEYMAP_ENTRY& shadowed = reinterpret_cast<Keymap>(bound)[ANYOTHERKEY];
            type = static_cast<unsigned char>(shadowed.type);
            bound = shadowed.function;
        }
        if (type == ISMACR && bound != nullptr) {
            return reinterpret_cast<const char*>(bound);
        }
    }
    return std::nullopt;
}

std::optional<std::string> commandOfPressedKeys() {
    // The keys of a numeric argument come first in the record.
    for (std::string_view keys(rl_executing_keyseq, static_cast<std::size_t>(rl_key_sequence_length)); !keys.empty();
         keys.remove_prefix(1)) {
        if (std::optional<std::string> command = commandOfKeys(keys)) {
            return command;
        }
    }
    return std::nullopt;
}

void exportEditorVariable(Shell& shell, std::string_view name, std::string_view value) {
    const Name interned = Name::intern(name);
    shell.variables.force(interned, value);
    shell.variables.setAttributes(shell.variables.obtainItself(interned), attribute::kExported);
}

void exportEditorOffset(Shell& shell, std::string_view name, int offset) {
    exportEditorVariable(shell, name,
                         std::to_string(countCharacters(editedLine().substr(0, static_cast<std::size_t>(offset)))));
}

void importEditorOffset(Shell& shell, std::string_view name, int& offset) {
    if (const std::optional<std::int64_t> count = parseInteger(shell.variables.valueOr(name, ""))) {
        offset = static_cast<int>(
            skipCharacters(editedLine(), 0, static_cast<std::size_t>(std::max<std::int64_t>(*count, 0))));
    }
    offset = std::min(offset, rl_end);
}

int runBoundCommand(int count, int /*key*/) {
    Shell& shell = editorShell();
    const std::optional<std::string> command = commandOfPressedKeys();
    if (!command) {
        rl_crlf();
        shell.error("cannot find the command that is bound to this key");
        rl_forced_update_display();
        return 1;
    }
    const bool clears = rl_get_termcap("ce") != nullptr;
    clears ? rl_clear_visible_line() : rl_crlf();
    exportEditorVariable(shell, "READLINE_LINE", editedLine());
    exportEditorOffset(shell, "READLINE_POINT", rl_point);
    exportEditorOffset(shell, "READLINE_MARK", rl_mark);
    if (rl_explicit_arg != 0) {
        exportEditorVariable(shell, "READLINE_ARGUMENT", std::to_string(count));
    }
    runFromEditor([&] { runText(shell, *command); });
    if (const std::string* line = shell.variables.value("READLINE_LINE"); line != nullptr && *line != editedLine()) {
        replaceEditedText(0, editedLine().size(), *line);
    }
    importEditorOffset(shell, "READLINE_POINT", rl_point);
    importEditorOffset(shell, "READLINE_MARK", rl_mark);
    for (const std::string_view name : {"READLINE_LINE", "READLINE_POINT", "READLINE_MARK", "READLINE_ARGUMENT"}) {
        shell.variables.unset(name);
    }
    // Only the prompt's last line was cleared, so only that is drawn again.
    const std::string prompt = rl_prompt != nullptr ? rl_prompt : "";
    const std::size_t lastLine = clears ? prompt.rfind('\n') + 1 : 0;
    rl_set_prompt(prompt.c_str() + lastLine);
    rl_forced_update_display();
    rl_set_prompt(prompt.c_str());
    return 0;
}

/// The end of the string whose opening quote is at `open`, or npos.
std::size_t closingQuoteOfBinding(std::string_view text, std::size_t open) {
    for (std::size_t at = open + 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        if (text[at] == text[open]) {
            return at;
        }
    }
    return std::string_view::npos;
}

int bindShellCommand(Shell& shell, std::string_view binding) {
    const auto reject = [&](std::string_view message) {
        shell.commandError(message);
        return 1;
    };
    const std::size_t open = binding.find_first_not_of(" \t");
    if (open == std::string_view::npos || binding[open] != '"') {
        return reject(concat(binding, ": first non-whitespace character is not `\"'"));
    }
    const std::size_t close = closingQuoteOfBinding(binding, open);
    if (close == std::string_view::npos) {
        return reject(concat("no closing `\"' in ", binding));
    }
    const std::size_t colon = binding.find(':', close);
    if (colon == std::string_view::npos) {
        return reject(concat(binding, ": missing colon separator"));
    }
    std::string_view command = binding.substr(std::min(binding.find_first_not_of(" \t", colon + 1), binding.size()));
    if (command.starts_with('"') || command.starts_with('\'')) {
        const std::size_t end = closingQuoteOfBinding(command, 0);
        if (end == std::string_view::npos) {
            return reject(concat("no closing `", command.substr(0, 1), "' in ", binding));
        }
        command = command.substr(1, end - 1);
    }
    const std::string keys(binding.substr(open + 1, close - open - 1));
    rl_generic_bind(ISMACR, keys.c_str(), copyForReadline(command), commandMapFor(rl_get_keymap()));
    return rl_bind_keyseq(keys.c_str(), runBoundCommand) == 0 ? 0 : 1;
}

int unbindKeys(Shell& shell, const std::string& keys) {
    std::string raw(keys.size() * 2 + 1, '\0');
    int length = 0;
    int type = ISFUNC;
    if (rl_translate_keyseq(keys.c_str(), raw.data(), &length) != 0) {
        return complain(shell, concat("`", keys, "'"), "cannot unbind");
    }
    rl_command_func_t* bound = rl_function_of_keyseq_len(raw.data(), static_cast<std::size_t>(length), nullptr, &type);
    if (bound == nullptr) {
        return 0;
    }
    if (rl_bind_keyseq(keys.c_str(), nullptr) != 0) {
        return complain(shell, concat("`", keys, "'"), "cannot unbind");
    }
    rl_bind_keyseq_in_map(keys.c_str(), nullptr, commandMapFor(rl_get_keymap()));
    return 0;
}

int describeKeysOf(Shell& shell, const std::string& name, rl_command_func_t* function) {
    constexpr int kShown = 5;
    const Malloced<char*> sequences(rl_invoking_keyseqs(function));
    if (!sequences) {
        shell.output.writeLine(concat(name, " is not bound to any keys."));
        return 1;
    }
    std::string text = concat(name, " can be invoked via ");
    int count = 0;
    for (char** next = sequences.get(); *next != nullptr; ++next, ++count) {
        const std::string keys = takeFromReadline(*next);
        text += count < kShown ? concat("\"", keys, "\"", next[1] != nullptr ? ", " : ".") : "";
    }
    shell.output.writeLine(count > kShown ? text + "..." : text);
    return 0;
}

void printReadlineListing(Shell& shell, char letter) {
    char* text = nullptr;
    std::size_t size = 0;
    FILE* stream = open_memstream(&text, &size);
    if (stream == nullptr) {
        throw std::bad_alloc();
    }
    const ScopedValue captured(rl_outstream, stream);
    const int reusable = static_cast<int>(letter >= 'a');
    if (letter == 'l') {
        rl_list_funmap_names();
    } else if (letter == 'p' || letter == 'P') {
        rl_function_dumper(reusable);
    } else if (letter == 's' || letter == 'S') {
        rl_macro_dumper(reusable);
    } else if (letter == 'v' || letter == 'V') {
        rl_variable_dumper(reusable);
    } else {
        Keymap keys = rl_get_keymap();
        rl_set_keymap(commandMapFor(keys));
        rl_macro_dumper(1);
        rl_set_keymap(keys);
    }
    fclose(stream);
    shell.output.write(takeFromReadline(text));
}

int applyBindOption(Shell& shell, char letter, const std::string& argument) {
    if (letter == 'f') {
        const int error = rl_read_init_file(argument.c_str());
        return error == 0 ? 0 : complain(shell, argument, concat("cannot read: ", std::strerror(error)));
    }
    if (letter == 'q' || letter == 'u') {
        rl_command_func_t* function = rl_named_function(argument.c_str());
        if (function == nullptr) {
            return complain(shell, concat("`", argument, "'"), "unknown function name");
        }
        if (letter == 'q') {
            return describeKeysOf(shell, argument, function);
        }
        rl_unbind_function_in_map(function, rl_get_keymap());
        return 0;
    }
    if (letter == 'r' || letter == 'x') {
        return letter == 'r' ? unbindKeys(shell, argument) : bindShellCommand(shell, argument);
    }
    printReadlineListing(shell, letter);
    return 0;
}

} // namespace

int builtinBind(Shell& shell, Args args) {
    if (!isLineEditingOn(shell)) {
        shell.commandError("warning: line editing not enabled");
    }
    startLineEditor(shell);
    OptionParser options(shell, args, "lvpVPsSXf:q:u:m:r:x:");
    std::map<char, std::string> given;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        given[letter] = options.argument();
    }
    Keymap original = rl_get_keymap();
    if (given.contains('m')) {
        Keymap chosen = rl_get_keymap_by_name(given['m'].c_str());
        if (chosen == nullptr) {
            return complain(shell, concat("`", given['m'], "'"), "invalid keymap name");
        }
        rl_set_keymap(chosen);
    }
    int status = 0;
    for (const char letter : std::string_view("lpPsSvVfqurxX")) {
        if (given.contains(letter)) {
            status = std::max(status, applyBindOption(shell, letter, given[letter]));
        }
    }
    for (std::string binding : options.operands()) {
        rl_parse_and_bind(binding.data());
    }
    if (given.contains('m')) {
        rl_set_keymap(original);
    }
    fflush(rl_outstream);
    adoptEditingMode(shell);
    return status;
}

} // namespace nacre
