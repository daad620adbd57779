#include "app/nacre-dap/adapter.h"
#include "shellcore/base/output.h"

#include <csignal>
#include <unistd.h>

int main(int argc, char** argv) {
    using namespace nacre;
    const std::string_view option = argc > 1 ? argv[1] : "";
    if (option == "--help") {
        writeAll(STDOUT_FILENO, "Usage: nacre-dap\n"
                                "Debugs shell scripts for an editor that speaks the Debug Adapter Protocol\n"
                                "on this program's standard input and output.\n\n"
                                "  --help     show this text\n"
                                "  --version  show the version\n");
        return 0;
    }
    if (option == "--version") {
        writeAll(STDOUT_FILENO, "nacre-dap " NACRE_VERSION "\n");
        return 0;
    }
    // Some editors pass --stdio to every server.
    if (!option.empty() && option != "--stdio") {
        writeAll(STDERR_FILENO, concat("nacre-dap: ", option, ": unknown argument (try --help)\n"));
        return 2;
    }
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
    try {
        return dap::Adapter().run();
    } catch (const std::exception& error) {
        writeAll(STDERR_FILENO, concat("nacre-dap: ", error.what(), "\n"));
        return 1;
    }
}
