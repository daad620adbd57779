// Readline reaches its host through five functions, and falls back on the environment only if the program lacks them.
// They are part of the program, not of a library, so that they win whatever the order of linking.
#include "shellcore/base/quoting.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/readline.h"

#include <fcntl.h>
#include <pwd.h>
#include <unistd.h>

namespace nacre {

// NOLINTBEGIN(readability-identifier-naming): readline chose the names.
extern "C" {

const char* sh_get_env_value(const char* name) {
    if (readlineHost == nullptr) {
        return std::getenv(name);
    }
    const std::string* value = readlineHost->variables.value(name);
    return value != nullptr ? value->c_str() : nullptr;
}

void sh_set_lines_and_columns(int lines, int columns) {
    if (readlineHost != nullptr && readlineHost->interactiveShell) {
        readlineHost->variables.force(Name::intern("LINES"), std::to_string(lines));
        readlineHost->variables.force(Name::intern("COLUMNS"), std::to_string(columns));
    }
}

const char* sh_get_home_dir() {
    const passwd* user = getpwuid(getuid());
    return user != nullptr ? user->pw_dir : nullptr;
}

char* sh_single_quote(const char* text) {
    return copyForReadline(singleQuoted(text));
}

int sh_unset_nodelay_mode(int descriptor) {
    const int flags = fcntl(descriptor, F_GETFL);
    return flags < 0 ? -1 : fcntl(descriptor, F_SETFL, flags & ~O_NONBLOCK);
}
}
// NOLINTEND(readability-identifier-naming)

} // namespace nacre
