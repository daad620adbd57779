#include "ui/session/argument_bytes.h"
#include "ui/settings/language.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QIcon>
#include <QLoggingCategory>

#include <csignal>
#include <cstdio>

using nacre::ui::CommandLine;

namespace {

int fail(int status, const QString& message) {
    std::fprintf(stderr, "nacre: %s\n", qUtf8Printable(message));
    return status;
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

} // namespace

int main(int argc, char** argv) {
    QStringList arguments;
    for (int i = 1; i < argc; ++i) {
        arguments.append(nacre::ui::argumentFromBytes(argv[i]));
    }
    const CommandLine request = CommandLine::parse(arguments);
    if (!request.error.isEmpty()) {
        return fail(2, request.error + '\n' + CommandLine::tr("Try 'nacre --help'."));
    }
    if (request.request != CommandLine::Request::OpenWindow) {
        const bool wantsHelp = request.request == CommandLine::Request::ShowHelp;
        std::fputs(wantsHelp ? qUtf8Printable(CommandLine::help()) : "nacre " NACRE_VERSION "\n", stdout);
        return 0;
    }
    if (!hasDisplay()) {
        return fail(1, CommandLine::tr("There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set. "
                                       "The shell, nacre-sh, works without one."));
    }

    QLoggingCategory::setFilterRules("default.debug=false"); // QTermWidget reports files that it can do without.
    std::signal(SIGCHLD, SIG_DFL);                           // If it is inherited as ignored, exit statuses are lost.
    int nameOnly = 1; // Qt would take options such as -style out of the command after -e.
    const QApplication application(nameOnly, argv);
    QApplication::setApplicationName("nacre");
    QApplication::setApplicationDisplayName("Nacre");
    QApplication::setApplicationVersion(NACRE_VERSION);
    QApplication::setWindowIcon(QIcon(":/nacre/nacre.svg"));

    QApplication::setDesktopFileName("nacre");
    nacre::ui::installTranslations();
    nacre::ui::MainWindow window(request);
    if (request.isPlainStart()) {
        window.welcome();
    }
    window.show();
    return QApplication::exec();
}
