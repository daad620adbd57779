#include "shellcore/base/scoped.h"
#include "shellcore/debug/attach.h"
#include "shellcore/interactive/invocation.h"
#include "shellcore/protocol/watch.h"

#include <unistd.h>

int main(int argc, char** argv) {
    using namespace nacre;
    const std::vector<std::string> arguments(argv, argv + argc);
    Shell shell;
    WatchOptions watch;
    const Invocation invocation = parseInvocation(
        shell, arguments, {[&watch](std::string_view word) { return watch.accept(word); }, watchOptionsHelp()});
    prepareShell(shell, invocation, environ);
    if (watch.any()) {
        // The restrictions begin after the start-up files, but watching has to know of them now.
        const ScopedValue restricted(shell.restricted, invocation.restricted);
        if (!startWatching(shell, watch)) {
            _exit(2);
        }
        if (activeLink() != nullptr) {
            const ScopedValue named(shell.scriptName, invocation.script.value_or(shell.scriptName));
            attachDebugger(shell, invocation.debug);
        }
    }
    runShell(shell, invocation);
}
