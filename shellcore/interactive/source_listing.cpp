#include "shellcore/interactive/source_listing.h"

#include "shellcore/syntax/command_printer.h"

namespace nacre {
namespace {

std::string poString(std::string_view text) {
    std::string out = text.find('\n') != std::string_view::npos ? "\"\"\n\"" : "\"";
    for (const char c : text) {
        if (c == '\n') {
            out += "\\n\"\n\"";
            continue;
        }
        out += c == '"' || c == '\\' ? "\\" : "";
        out += c;
    }
    return out + '"';
}

/// Prints each `$"..."` string as the parser asks for its translation.
class StringDumper : public ParseSettings {
public:
    StringDumper(Shell& shell, std::string source, Invocation::Action action)
        : shell_(shell), source_(std::move(source)), action_(action) {}

    bool extendedGlobs() const override { return shell_.extendedGlobs(); }
    bool posixMode() const override { return shell_.posixMode(); }
    void parserWarning(int line, std::string_view message) const override { shell_.parserWarning(line, message); }
    std::optional<std::string> translate(std::string_view text, int line) const override {
        if (action_ == Invocation::Action::DumpStrings) {
            shell_.output.writeLine(concat("\"", text, "\""));
        } else if (action_ == Invocation::Action::DumpPoStrings) {
            shell_.output.writeLine(
                concat("#: ", source_, ":", std::to_string(line), "\nmsgid ", poString(text), "\nmsgstr \"\""));
        }
        return std::nullopt;
    }

private:
    Shell& shell_;
    std::string source_;
    Invocation::Action action_;
};

} // namespace

int listSource(Shell& shell, LineReader& reader, const InputDescription& input, Invocation::Action action) {
    const std::string unnamed = input.origin == Origin::CommandString ? "-c" : shell.shellName;
    const StringDumper settings(shell, input.file ? input.file.text() : unnamed, action);
    const bool pretty = action == Invocation::Action::PrettyPrint;
    Parser parser(reader, settings, input);
    bool afterBlankLine = false;
    for (;;) {
        const ParseResult result = parser.next();
        if (result.error) {
            shell.reportSyntaxError(*result.error, input.origin);
            return result.error->status;
        }
        const bool blank = !result.program || !result.program->command;
        if (pretty && !(blank && afterBlankLine)) {
            CommandPrinter printer;
            printer.posix = true;
            if (!blank) {
                printer.command(*result.program->command);
            }
            shell.output.writeLine(printer.out);
        }
        afterBlankLine = blank;
        shell.output.flush();
        if (!result.program) {
            return 0;
        }
    }
}

} // namespace nacre
