#include "shellcore/protocol/watch.h"

#include "shellcore/protocol/recorder.h"

namespace nacre {
namespace {

Link* linkOfProcess = nullptr;

} // namespace

bool WatchOptions::accept(std::string_view argument) {
    const std::string_view name = argument.substr(0, argument.find('='));
    const bool hasValue = name.size() < argument.size();
    const std::string value(argument.substr(name.size() + (hasValue ? 1 : 0)));
    if (argument == "--explain") {
        explain = true;
    } else if (argument == "--reveal-secrets") {
        revealSecrets = true;
    } else if (argument == "--record-all") {
        throttle = false;
    } else if (name == "--trace") {
        tracePath = value;
    } else if (name == "--no-notes") {
        hiddenNotes += concat(hasValue ? value : "all", ",");
    } else if (hasValue && name == "--link") {
        linkPath = value;
    } else if (hasValue && name == "--link-mark") {
        linkMark = value;
    } else if (hasValue && name == "--link-detail") {
        linkDetail = value;
    } else if (hasValue && name == "--link-parent") {
        linkParent = value;
    } else {
        return false;
    }
    return true;
}

std::string_view watchOptionsHelp() {
    return "\t--explain           print each command's stages to standard error\n"
           "\t--trace=FILE        write the same facts to FILE, as JSON Lines\n"
           "\t--record-all        leave no command out, however fast they come\n"
           "\t--reveal-secrets    do not mask passwords and tokens\n"
           "\t--no-notes[=KINDS]  leave notes, or those kinds, out of --explain\n";
}

bool startWatching(Shell& shell, const WatchOptions& options) {
    if (!options.any()) {
        return true;
    }
    std::string error;
    if (shell.restricted && options.tracePath.value_or("/dev/null") != "/dev/null") {
        error = "--trace: restricted: cannot write to a file";
    } else {
        // It lives as long as the process.
        static auto* const recorder = new Recorder(shell);
        error = recorder->start(options);
        linkOfProcess = options.linkPath.empty() ? nullptr : recorder;
    }
    if (!error.empty()) {
        shell.writeError(concat(shell.shellName, ": ", error, "\n"));
    }
    return error.empty();
}

Link* activeLink() {
    return linkOfProcess;
}

} // namespace nacre
