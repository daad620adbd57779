#include "shellcore/builtins/record_reader.h"

#include "shellcore/base/character_tables.h"
#include "shellcore/base/characters.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/terminal_mode.h"
#include "shellcore/exec/run.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/signals.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstring>
#include <ctime>
#include <cwchar>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace nacre {
namespace {

constexpr int kTimedOutStatus = 128 + SIGALRM;

double monotonicSeconds() {
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

/// Builds a record from bytes that come in blocks of any size.
class RecordAssembler {
public:
    RecordAssembler(const RecordRequest& request, InputRecord& record) : request_(request), record_(record) {}

    bool complete() const { return complete_; }
    /// Returns how many of the bytes belong to the record.
    std::size_t take(std::string_view bytes) {
        if (const std::size_t used = takeWholesale(bytes); used > 0) {
            return used;
        }
        std::size_t used = 0;
        while (used < bytes.size() && !complete_) {
            takeByte(bytes[used++]);
        }
        return used;
    }

private:
    /// The usual case, in which only the delimiter means anything.
    std::size_t takeWholesale(std::string_view bytes) {
        if (request_.limit || afterBackslash_ || localeFacts.encoding == Encoding::LegacyMultibyte) {
            return 0;
        }
        const std::string_view part = bytes.substr(0, bytes.find(request_.delimiter.value_or('\n')));
        if (part.find('\0') != std::string_view::npos || (!request_.raw && part.find('\\') != std::string_view::npos)) {
            return 0;
        }
        record_.text.append(part);
        complete_ = part.size() < bytes.size();
        return part.size() + (complete_ ? 1 : 0);
    }

    void takeByte(char byte) {
        const bool continuesCharacter =
            insideCharacter_ && (localeFacts.encoding != Encoding::Utf8 || (byte & 0x80) != 0);
        if (continuesCharacter) {
            keep(byte);
            return;
        }
        if (std::exchange(insideCharacter_, false)) {
            shift_ = {};
        }
        if (std::exchange(afterBackslash_, false)) {
            if (byte != '\n' && byte != '\0') {
                record_.escaped.resize(record_.text.size());
                record_.escaped.push_back(true);
                keep(byte);
            }
        } else if (byte == '\\' && !request_.raw) {
            afterBackslash_ = true;
        } else if (byte == request_.delimiter) {
            complete_ = true;
        } else if (byte != '\0') {
            keep(byte);
        }
    }

    void keep(char byte) {
        record_.text += byte;
        const bool matters = request_.limit || localeFacts.encoding == Encoding::LegacyMultibyte;
        if (matters && localeFacts.encoding != Encoding::SingleByte && (insideCharacter_ || (byte & 0x80) != 0)) {
            loadCharacterTables();
            insideCharacter_ = std::mbrtowc(nullptr, &byte, 1, &shift_) == static_cast<std::size_t>(-2);
            if (insideCharacter_) {
                return;
            }
            shift_ = {};
        }
        complete_ = ++characters_ == request_.limit;
    }

    const RecordRequest& request_;
    InputRecord& record_;
    std::size_t characters_ = 0;
    std::mbstate_t shift_{};
    bool insideCharacter_ = false;
    bool afterBackslash_ = false;
    bool complete_ = false;
};

/// Returns 0 once there is input, ETIMEDOUT or EINTR.
int waitForInput(int descriptor, double deadline) {
    const double left = std::clamp(deadline - monotonicSeconds(), 0.0, double{INT_MAX});
    const auto seconds = static_cast<time_t>(left);
    const timespec wait{seconds, static_cast<long>((left - static_cast<double>(seconds)) * 1e9)};
    pollfd readable{descriptor, POLLIN, 0};
    SharedInput::settle();
    const int ready = ppoll(&readable, 1, &wait, nullptr);
    if (ready < 0) {
        return errno;
    }
    return ready == 0 || left == 0 ? ETIMEDOUT : 0;
}

int editRecord(Shell& shell, const RecordRequest& request, RecordAssembler& assembler) {
    const char delimiter = request.delimiter.value_or('\n');
    LineEditor::Request edit{request.descriptor, std::string(request.prompt), std::string(request.initialText),
                             delimiter,          request.limit.value_or(0),   request.timeoutSeconds};
    while (!assembler.complete()) {
        std::string line;
        const LineEditor::Outcome outcome = shell.lineEditor->editLine(edit, line);
        if (outcome != LineEditor::Outcome::Line) {
            assembler.take(line);
            return outcome == LineEditor::Outcome::TimedOut ? kTimedOutStatus : 1;
        }
        assembler.take(line + delimiter);
        edit.initialText.clear();
    }
    return 0;
}

std::optional<int> assembleRecord(Shell& shell, const RecordRequest& request, RecordAssembler& assembler,
                                  bool changesMode) {
    const double deadline = request.timeoutSeconds >= 0 ? monotonicSeconds() + request.timeoutSeconds : -1;
    std::optional<TemporaryTerminalMode> mode;
    bool prompted = request.prompt.empty();
    for (bool first = true; !assembler.complete(); first = false) {
        if (!first || deadline >= 0) {
            shell.output.flush();
        }
        if (changesMode && !mode) {
            mode.emplace(request.descriptor, request.silent, request.limit || request.delimiter != '\n');
        }
        // Only now, so that nothing typed in answer is echoed.
        if (!std::exchange(prompted, true) && isatty(request.descriptor) != 0) {
            shell.writeError(request.prompt);
        }
        int error = deadline >= 0 ? waitForInput(request.descriptor, deadline) : 0;
        const std::string_view bytes = error == 0 ? SharedInput::peek(request.descriptor, error) : "";
        if (!bytes.empty()) {
            SharedInput::consume(assembler.take(bytes));
        } else if (error == 0 || error == ETIMEDOUT) {
            return error == 0 ? 1 : kTimedOutStatus;
        } else if (error != EINTR) {
            complainOfErrno(shell, concat("read error: ", std::to_string(request.descriptor)), error);
            return std::nullopt;
        }
        if (error == EINTR || (attentionWanted != 0 && !assembler.complete())) {
            mode.reset();
            const int signal = Signals::peekPending();
            handleSignals(shell);
            if (isUnwinding(shell)) {
                return std::nullopt;
            }
            if (signal != 0 && shell.options[Option::Posix] && shell.traps[signal].runs()) {
                return 128 + signal;
            }
        }
    }
    return 0;
}

} // namespace

std::optional<int> readRecord(Shell& shell, const RecordRequest& request, InputRecord& record) {
    const auto offered =
        request.descriptor == STDIN_FILENO ? std::exchange(shell.offeredInput, std::nullopt) : std::nullopt;
    if (request.limit == 0U) {
        return !offered && fcntl(request.descriptor, F_GETFD) < 0 ? 1 : 0;
    }
    RecordAssembler assembler(request, record);
    if (offered) {
        assembler.take(*offered);
        return assembler.complete() ? 0 : 1;
    }
    shell.offeredInput.reset();
    // What was read ahead comes from a file or a pipe, and is ready.
    const bool readAhead = SharedInput::holds(request.descriptor);
    if (!readAhead) {
        shell.output.flush();
    }
    if (request.edit && shell.lineEditor != nullptr && isatty(request.descriptor) != 0) {
        shell.needOwnProcess();
        loadCharacterTables();
        return editRecord(shell, request, assembler);
    }
    const bool wantsMode = request.silent || request.limit || request.delimiter != '\n';
    return assembleRecord(shell, request, assembler, wantsMode && !readAhead && isatty(request.descriptor) != 0);
}

bool isInputReady(int descriptor) {
    SharedInput::settle();
    pollfd readable{descriptor, POLLIN, 0};
    return poll(&readable, 1, 0) > 0 && (readable.revents & POLLNVAL) == 0;
}

std::optional<int> inputDescriptorOperand(State& state, std::string_view text) {
    const std::int64_t number = parseInteger(text).value_or(-1);
    if (number < 0 || number > INT_MAX) {
        complain(state, text, "invalid file descriptor specification");
        return std::nullopt;
    }
    const auto descriptor = static_cast<int>(number);
    if (descriptor == STDOUT_FILENO) {
        state.needOwnProcess();
    }
    if (!SharedInput::holds(descriptor) &&
        (fcntl(descriptor, F_GETFD) < 0 || PrivateDescriptor::isPrivate(descriptor))) {
        complainOfErrno(state, concat(std::to_string(descriptor), ": invalid file descriptor"), EBADF);
        return std::nullopt;
    }
    return descriptor;
}

} // namespace nacre
