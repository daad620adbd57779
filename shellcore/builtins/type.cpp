#include "shellcore/builtins/type.h"

#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/syntax/printer.h"

namespace nacre {
namespace {

class CommandDescriber {
public:
    CommandDescriber(Shell& shell, const std::string& name, const DescribeOptions& options)
        : shell_(shell), name_(name), options_(options) {}

    bool describe() {
        if (!options_.filesOnly) {
            describeInsideShell();
        }
        if (wantsMore()) {
            describeFiles();
        }
        return found_;
    }

private:
    using Style = DescribeOptions::Style;

    bool wantsMore() const { return !found_ || options_.all; }

    void say(std::string_view kind, std::string_view predicate, std::string_view reusable) {
        found_ = true;
        if (options_.style == Style::Kind) {
            shell_.output.writeLine(kind);
        } else if (options_.style == Style::Sentence) {
            shell_.output.writeLine(concat(name_, " is ", predicate));
        } else if (options_.style == Style::Reusable || kind == "file") {
            shell_.output.writeLine(reusable);
        }
    }

    void describeInsideShell() {
        if (const std::string* value = shell_.findAlias(name_)) {
            say("alias", concat("aliased to `", *value, "'"), concat("alias ", name_, "=", singleQuoted(*value)));
        }
        if (wantsMore() && isReservedWord(name_)) {
            say("keyword", "a shell keyword", name_);
        }
        if (const Function* function = shell_.functions.find(name_);
            function != nullptr && wantsMore() && !options_.skipFunctions) {
            const bool withBody = options_.style == Style::Sentence;
            say("function", withBody ? concat("a function\n", printFunction(name_, function->body())) : "", name_);
        }
        if (const Builtin* builtin = shell_.builtins.find(name_); builtin != nullptr && wantsMore()) {
            const bool special = shell_.options[Option::Posix] && (builtin->flags & Builtin::kSpecial) != 0;
            say("builtin", special ? "a special shell builtin" : "a shell builtin", name_);
        }
    }

    void describeFiles() {
        if (name_.find('/') != std::string::npos) {
            if (isExecutableFile(name_)) {
                say("file", name_, name_);
            }
            return;
        }
        if (HashedCommand* hashed = shell_.hashedCommands.find(name_);
            hashed != nullptr && shell_.options[Option::HashAll] && (!options_.all || options_.filesOnly)) {
            hashed->hits += shell_.output.capturing() ? 0 : 1;
            say("file", concat("hashed (", hashed->path, ")"), hashed->path);
            return;
        }
        const std::string_view path = options_.standardPath ? kStandardPath : searchPath(shell_);
        for (std::string& file :
             options_.all ? findAllInPath(shell_, name_, path) : std::vector{findInPath(shell_, name_, path)}) {
            if (file.empty() || (shell_.options[Option::Posix] && !isExecutableFile(file))) {
                continue;
            }
            if (!file.starts_with('/') &&
                (options_.absolute || (shell_.options[Option::Posix] && options_.style != Style::Kind))) {
                file = concat(shell_.workingDirectory, shell_.workingDirectory.ends_with('/') ? "" : "/",
                              std::string_view(file).substr(file.starts_with("./") ? 2 : 0));
            }
            say("file", file, file);
        }
    }

    Shell& shell_;
    const std::string& name_;
    const DescribeOptions& options_;
    bool found_ = false;
};

/// The old spellings `-type`, `-path` and `-all`, also with two dashes.
std::vector<std::string> withShortTypeOptions(Args args) {
    std::vector<std::string> words(args.begin(), args.end());
    for (std::size_t i = 1; i < words.size() && words[i].starts_with('-'); ++i) {
        const std::string_view name = std::string_view(words[i]).substr(words[i].starts_with("--") ? 2 : 1);
        if (name == "type" || name == "path" || name == "all") {
            words[i] = {'-', name[0]};
        }
    }
    return words;
}

} // namespace

bool describeCommand(Shell& shell, const std::string& name, const DescribeOptions& options) {
    return CommandDescriber(shell, name, options).describe();
}

int builtinType(Shell& shell, Args args) {
    DescribeOptions request;
    const std::vector<std::string> words = withShortTypeOptions(args);
    OptionParser options(shell, words, "afptP");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'a':
            request.all = true;
            break;
        case 'f':
            request.skipFunctions = true;
            break;
        case 't':
            request.style = DescribeOptions::Style::Kind;
            break;
        case 'P':
            request.filesOnly = true;
            [[fallthrough]];
        case 'p':
            request.style = DescribeOptions::Style::Path;
            break;
        default:
            return options.failure();
        }
    }
    int status = 0;
    for (const std::string& name : options.operands()) {
        if (!describeCommand(shell, name, request)) {
            status = request.style == DescribeOptions::Style::Sentence ? complain(shell, name, "not found") : 1;
        }
    }
    return status;
}

} // namespace nacre
