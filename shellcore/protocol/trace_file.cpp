#include "shellcore/protocol/trace_file.h"

#include "shellcore/base/scoped.h"
#include "shellcore/protocol/mirror.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

class TraceLoader {
public:
    /// False once there is no point in going on.
    bool add(std::string_view line) {
        if (++lineNumber_ == 1 && line.starts_with("\xEF\xBB\xBF")) {
            line.remove_prefix(3);
        }
        if (line.find_first_not_of(" \t\r") == std::string_view::npos) {
            return true;
        }
        Message message;
        std::string problem;
        const bool valid = decodeMessage(line, message, problem);
        if (!greeted_) {
            greeted_ = true;
            trace_.error = problemWithHeader(line, valid ? std::get_if<HelloMessage>(&message) : nullptr);
        } else if (valid) {
            mirror_.apply(std::move(message));
        } else if (trace_.skippedLines++ == 0) {
            trace_.firstProblem = concat("line ", std::to_string(lineNumber_), ": ", problem);
        }
        return trace_.error.empty();
    }

    LoadedTrace finish(std::size_t overlongLines) {
        if (!greeted_) {
            trace_.error = overlongLines > 0 ? "it is not a Nacre trace" : "the file is empty";
        }
        trace_.skippedLines += overlongLines;
        if (overlongLines > 0 && trace_.firstProblem.empty()) {
            trace_.firstProblem = "a line is longer than 4 MiB";
        }
        mirror_.abandonRunning();
        trace_.content = mirror_.take();
        return std::move(trace_);
    }

private:
    static std::string problemWithHeader(std::string_view line, const HelloMessage* hello) {
        if (line.starts_with("\xFF\xFE") || line.starts_with("\xFE\xFF") ||
            line.starts_with(std::string_view("{\0", 2)) || line.starts_with(std::string_view("\0{", 2))) {
            return "it is saved as UTF-16, and a trace must be UTF-8";
        }
        if (hello == nullptr || hello->format != kProtocolFormat) {
            return "it is not a Nacre trace";
        }
        if (hello->version != kProtocolVersion) {
            return concat("it has version ", std::to_string(hello->version), ", and this Nacre reads version ",
                          std::to_string(kProtocolVersion));
        }
        return {};
    }

    LoadedTrace trace_;
    Mirror mirror_;
    std::size_t lineNumber_ = 0;
    bool greeted_ = false;
};

} // namespace

LoadedTrace loadTrace(const std::string& path) {
    // Non-blocking, so that a named pipe cannot hang the caller.
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) {
        return {{}, std::strerror(errno)};
    }
    const ScopeExit closeFile([=] { close(file); });
    if (struct stat facts{}; fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode)) {
        return {{}, "it is not a regular file"};
    }
    TraceLoader loader;
    LineSplitter lines;
    std::string block(std::size_t{64} * 1024, '\0');
    for (bool more = true; more;) {
        const ssize_t count = read(file, block.data(), block.size());
        if (count < 0) {
            return {{}, std::strerror(errno)};
        }
        more = count > 0;
        lines.append(more ? std::string_view(block).substr(0, static_cast<std::size_t>(count)) : "\n");
        for (std::string_view line; lines.next(line);) {
            if (!loader.add(line)) {
                return loader.finish(0);
            }
        }
    }
    return loader.finish(lines.skipped());
}

std::string traceText(const std::vector<CommandRecordPtr>& commands, const Snapshot* snapshot) {
    std::string text;
    appendMessage(text, HelloMessage());
    for (const CommandRecordPtr& command : commands) {
        appendMessage(text, *command);
    }
    if (snapshot == nullptr) {
        return text;
    }
    // One name a line, so that no line grows too long.
    const StateMessage part{snapshot->pid, true, false, true};
    for (std::size_t at = 0; at < snapshot->variables.size();) {
        StateMessage state = part;
        do {
            state.variables.push_back(snapshot->variables[at++]);
        } while (at < snapshot->variables.size() && snapshot->variables[at].name == state.variables[0].name);
        appendMessage(text, state);
    }
    for (const FunctionInfo& function : snapshot->functions) {
        StateMessage state = part;
        state.functions.push_back(function);
        appendMessage(text, state);
    }
    appendMessage(text, StateMessage{snapshot->pid,
                                     true,
                                     false,
                                     false,
                                     static_cast<const ShellFacts&>(*snapshot),
                                     {},
                                     {},
                                     {},
                                     {},
                                     snapshot->aliases,
                                     snapshot->options,
                                     snapshot->traps});
    return text;
}

} // namespace nacre
