#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/exec/shell.h"

namespace nacre {
namespace {

bool isEchoOption(const std::string& word) {
    return word[0] == '-' && word.size() > 1 && word.find_first_not_of("neE", 1) == std::string::npos;
}

} // namespace

int builtinEcho(Shell& shell, Args args) {
    bool escapes = shell.options[Option::XpgEcho];
    bool newline = true;
    const bool takesOptions = !escapes || !shell.options[Option::Posix];
    std::size_t first = 1;
    for (; first < args.size() && isEchoOption(args[first]) && takesOptions; ++first) {
        for (const char letter : std::string_view(args[first]).substr(1)) {
            if (letter == 'n') {
                newline = false;
            } else {
                escapes = letter == 'e';
            }
        }
    }
    std::string& out = shell.output.buffer();
    for (std::size_t i = first; i < args.size(); ++i) {
        if (i > first) {
            out += ' ';
        }
        if (!escapes) {
            out += args[i];
        } else if (!decodeEscapes(args[i], EscapeStyle::Echo, out)) {
            return 0;
        }
    }
    if (newline) {
        out += '\n';
    }
    return 0;
}

} // namespace nacre
