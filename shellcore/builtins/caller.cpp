#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"

namespace nacre {

int builtinCaller(Shell& shell, Args args) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    const std::vector<Frame>& frames = shell.frames;
    if (frames.empty()) {
        return 1;
    }
    const std::optional<Args> operands = operandsWithoutOptions(shell, args);
    if (!operands) {
        return usageStatus(shell);
    }
    const auto fileOf = [](const Frame& frame) { return frame.file ? frame.file.text() : std::string(); };
    if (operands->empty()) {
        shell.output.writeLine(concat(std::to_string(frames.back().callLine), " ",
                                      frames.size() > 1 ? fileOf(frames[frames.size() - 2]) : "NULL"));
        return 0;
    }
    const std::optional<std::int64_t> depth = parseInteger(operands->front());
    if (!depth) {
        invalidNumber(shell, operands->front());
        return usageError(shell);
    }
    if (*depth < 0 || static_cast<std::size_t>(*depth) + 1 >= frames.size()) {
        return 1;
    }
    const std::size_t called = frames.size() - 1 - static_cast<std::size_t>(*depth);
    const Frame& caller = frames[called - 1];
    shell.output.writeLine(
        concat(std::to_string(frames[called].callLine), " ", caller.name.text(), " ", fileOf(caller)));
    return 0;
}

} // namespace nacre
