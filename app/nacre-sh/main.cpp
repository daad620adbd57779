#include "shellcore/interactive/invocation.h"

#include <unistd.h>

int main(int argc, char** argv) {
    using namespace nacre;
    const std::vector<std::string> arguments(argv, argv + argc);
    Shell shell;
    const Invocation invocation = parseInvocation(shell, arguments, {[](std::string_view) { return false; }, ""});
    prepareShell(shell, invocation, environ);
    runShell(shell, invocation);
}
