#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/record_reader.h"
#include "shellcore/builtins/variable_operands.h"
#include "shellcore/exec/run.h"
#include "shellcore/process/descriptors.h"

#include <cerrno>
#include <climits>

namespace nacre {
namespace {

struct MapfileRequest {
    int descriptor = 0;
    char delimiter = '\n';
    bool trim = false;
    /// 0 for all.
    std::int64_t count = 0;
    std::int64_t skip = 0;
    /// Negative to start with an empty array.
    std::int64_t origin = -1;
    std::optional<std::string_view> callback;
    std::int64_t quantum = 5000;
};

/// Returns 0, or the status to fail with.
int applyMapfileOption(Shell& shell, char letter, const OptionParser& options, MapfileRequest& request) {
    const std::string_view argument = options.argument();
    const auto readCount = [&](std::int64_t& place, std::int64_t least, std::string_view problem) {
        place = parseInteger(argument).value_or(-1);
        return place < least || place > UINT_MAX ? complain(shell, argument, problem) : 0;
    };
    switch (letter) {
    case 'd':
        request.delimiter = argument.empty() ? '\0' : argument[0];
        return 0;
    case 't':
        request.trim = true;
        return 0;
    case 'C':
        request.callback = argument;
        return 0;
    case 'n':
        return readCount(request.count, 0, "invalid line count");
    case 's':
        return readCount(request.skip, 0, "invalid line count");
    case 'O':
        return readCount(request.origin, 0, "invalid array origin");
    case 'c':
        return readCount(request.quantum, 1, "invalid callback quantum");
    case 'u':
        request.descriptor = inputDescriptorOperand(shell, argument).value_or(-1);
        return request.descriptor < 0 ? 1 : 0;
    default:
        return options.failure();
    }
}

/// Hands out lines. When all of the input is wanted it takes whole blocks, which spares a pipe a call per line.
class MapfileLines {
public:
    MapfileLines(Shell& shell, const MapfileRequest& request)
        : shell_(shell), request_(request), wantsAll_(request.count == 0 && !request.callback) {}

    /// With its delimiter, if it has one; empty at the end.
    std::string_view next() {
        std::size_t end = buffer_.find(request_.delimiter, start_);
        while (end == std::string::npos) {
            buffer_.erase(0, std::exchange(start_, 0));
            const std::size_t searched = buffer_.size();
            end = fill() ? buffer_.find(request_.delimiter, searched) : buffer_.size() - 1;
            if (buffer_.empty()) {
                return {};
            }
        }
        const std::size_t start = std::exchange(start_, end + 1);
        return std::string_view(buffer_).substr(start, start_ - start);
    }

private:
    bool fill() {
        for (int error = EINTR; error == EINTR && !ended_;) {
            if (attentionWanted != 0) {
                handleSignals(shell_);
            }
            if (isUnwinding(shell_)) {
                break;
            }
            shell_.output.flush();
            std::string_view bytes = SharedInput::peek(request_.descriptor, error);
            if (!bytes.empty()) {
                const std::size_t end = wantsAll_ ? std::string_view::npos : bytes.find(request_.delimiter);
                bytes = end == std::string_view::npos ? bytes : bytes.substr(0, end + 1);
                buffer_.append(bytes);
                SharedInput::consume(bytes.size());
                return true;
            }
        }
        ended_ = true;
        return false;
    }

    Shell& shell_;
    const MapfileRequest& request_;
    bool wantsAll_;
    bool ended_ = false;
    std::string buffer_;
    std::size_t start_ = 0;
};

} // namespace

int builtinMapfile(Shell& shell, Args args) {
    MapfileRequest request;
    OptionParser options(shell, args, "td:u:n:O:C:c:s:");
    while (const char letter = options.next()) {
        if (const int status = applyMapfileOption(shell, letter, options, request); status != 0) {
            return status;
        }
    }
    const std::string_view name = options.operands().empty() ? "MAPFILE" : std::string_view(options.operands()[0]);
    if (name.empty()) {
        shell.commandError("empty array variable name");
        return 2;
    }
    Variable* array = obtainArrayToFill(shell, name);
    if (array == nullptr) {
        return 1;
    }
    if (request.origin < 0 || array->has(attribute::kUnset)) {
        shell.variables.clearArray(*array);
    }
    const Name arrayName = array->name;
    MapfileLines lines(shell, request);
    for (std::int64_t skipped = 0; skipped < request.skip && !lines.next().empty();) {
        ++skipped;
    }
    ElementKey key{std::max<std::int64_t>(request.origin, 0), {}};
    for (std::int64_t taken = 1; request.count == 0 || taken <= request.count; ++taken, ++key.index) {
        std::string_view line = lines.next();
        if (line.empty()) {
            break;
        }
        line.remove_suffix(request.trim && line.back() == request.delimiter ? 1 : 0);
        line = line.substr(0, line.find('\0'));
        if (request.callback && taken % request.quantum == 0) {
            runText(shell, concat(*request.callback, " ", std::to_string(key.index), " ", singleQuoted(line)));
        }
        // Looked up each time, since a callback or a trap may have unset it.
        if (isUnwinding(shell) || !shell.variables.assignElement(shell.variables.obtainItself(arrayName), key, line)) {
            break;
        }
    }
    return 0;
}

} // namespace nacre
