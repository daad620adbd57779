#include "ui/window/command_line.h"

#include "ui/session/argument_bytes.h"

#include <QCommandLineParser>
#include <QScopedPointer>

#include <sys/stat.h>

namespace nacre::ui {
namespace {

// Where -e or --debug stands. All that follows it belongs to the command, whatever it looks like.
qsizetype indexOfCommandOption(const QStringList& arguments) {
    for (qsizetype i = 0; i < arguments.size() && arguments[i] != "--"; ++i) {
        if (arguments[i] == "-e" || arguments[i] == "--debug") {
            return i;
        }
        if (QStringList{"-T", "-title", "--title", "-workdir", "--workdir"}.contains(arguments[i])) {
            ++i;
        }
    }
    return arguments.size();
}

// Returns 0, or why the folder cannot be used.
int resolveFolder(QByteArray& path) {
    const QScopedPointer<char, QScopedPointerPodDeleter> resolved(realpath(path.constData(), nullptr));
    struct stat status{};
    if (resolved.isNull() || stat(resolved.data(), &status) != 0) {
        return errno;
    }
    path = resolved.data();
    return S_ISDIR(status.st_mode) ? 0 : ENOTDIR;
}

} // namespace

CommandLine CommandLine::parse(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions); // xterm's -title.
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption(QStringList{"v", "version"}),
                       QCommandLineOption("workdir", {}, "DIR"),
                       QCommandLineOption(QStringList{"T", "title"}, {}, "TITLE")});
    const qsizetype commandOption = indexOfCommandOption(arguments);
    if (!parser.parse(QStringList{"nacre"} + arguments.first(commandOption))) {
        return {.error = parser.errorText()};
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        return {.request = parser.isSet("help") ? Request::ShowHelp : Request::ShowVersion};
    }

    CommandLine line{.title = parser.value("title"), .files = parser.positionalArguments()};
    if (commandOption < arguments.size()) {
        const bool debugs = arguments[commandOption] == "--debug";
        if (commandOption + 1 == arguments.size()) {
            return {.error = debugs ? tr("--debug needs a script.") : tr("-e needs a command.")};
        }
        (debugs ? line.debugged : line.command) = arguments.mid(commandOption + 1);
    }
    if (parser.isSet("workdir")) {
        line.directory = argumentBytes(parser.value("workdir"));
        if (const int error = resolveFolder(line.directory); error != 0) {
            return {.error = tr("--workdir %1: %2.").arg(parser.value("workdir"), qt_error_string(error))};
        }
    }
    return line;
}

QString CommandLine::help() {
    return tr("Usage: nacre [OPTION...] [FILE...]\n"
              "       nacre [OPTION...] -e COMMAND [ARGUMENT...]\n"
              "       nacre [OPTION...] --debug SCRIPT [ARGUMENT...]\n"
              "\n"
              "A terminal that shows what its shell does. A FILE that ends in .jsonl opens\n"
              "as a trace, and any other in the editor.\n"
              "\n"
              "  -e COMMAND...       run COMMAND instead of a shell, and close when it ends\n"
              "  --debug SCRIPT...   open SCRIPT in the debugger\n"
              "  --workdir DIR       start in DIR\n"
              "  -T, --title TITLE   give the first terminal a fixed title\n"
              "  -h, --help          print this help\n"
              "  -v, --version       print the version\n");
}

bool CommandLine::isPlainStart() const {
    return directory.isEmpty() && title.isEmpty() && command.isEmpty() && debugged.isEmpty() && files.isEmpty();
}

} // namespace nacre::ui
