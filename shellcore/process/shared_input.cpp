#include "shellcore/process/descriptors.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

enum class InputKind : unsigned char { File, Pipe, Other };

/// What has been looked at, but not taken from the descriptor for good.
struct Lookahead {
    static constexpr std::size_t kFirstBlock = 512;
    static constexpr std::size_t kLargestBlock = 32768;

    int descriptor = -1;
    InputKind kind = InputKind::Other;
    std::size_t begin = 0;
    std::size_t end = 0;
    /// Grows while nothing intervenes, so a loop that forks after each line does not read far ahead in vain.
    std::size_t block = kFirstBlock;
    /// A pipe's bytes are copied here with tee(2), which leaves them in the pipe.
    PrivateDescriptor mirrorOut;
    PrivateDescriptor mirrorIn;
    pid_t mirrorOwner = 0;
    std::array<char, kLargestBlock> bytes; // NOLINT(*-member-init): untouched pages cost nothing
};
Lookahead* lookahead = nullptr;

bool makeMirror(Lookahead& ahead) {
    if (ahead.mirrorOwner == getpid()) {
        return true;
    }
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        return false;
    }
    const bool readable = ahead.mirrorOut.adopt(ends[0], PrivateDescriptor::kShell);
    const bool writable = ahead.mirrorIn.adopt(ends[1], PrivateDescriptor::kShell);
    ahead.mirrorOwner = readable && writable ? getpid() : 0;
    return ahead.mirrorOwner != 0;
}

InputKind kindOfInput(Lookahead& ahead, int descriptor) {
    struct stat facts{};
    if (fstat(descriptor, &facts) != 0) {
        return InputKind::Other;
    }
    if (S_ISREG(facts.st_mode)) {
        return InputKind::File;
    }
    return S_ISFIFO(facts.st_mode) && makeMirror(ahead) ? InputKind::Pipe : InputKind::Other;
}

void giveBack(Lookahead& ahead) {
    if (ahead.kind == InputKind::File && ahead.begin < ahead.end) {
        lseek(ahead.descriptor, -static_cast<off_t>(ahead.end - ahead.begin), SEEK_CUR);
    }
    ahead.begin = ahead.end = 0;
}

} // namespace

std::string_view SharedInput::peek(int descriptor, int& error) {
    if (lookahead == nullptr) {
        lookahead = new Lookahead;
    }
    Lookahead& ahead = *lookahead;
    error = 0;
    if (ahead.descriptor != descriptor) {
        settle();
        ahead.descriptor = descriptor;
        ahead.kind = kindOfInput(ahead, descriptor);
    }
    if (ahead.begin == ahead.end) {
        giveBack(ahead);
        ssize_t count = 0;
        if (ahead.kind == InputKind::Pipe) {
            count = tee(descriptor, ahead.mirrorIn.get(), ahead.block, 0);
            if (count > 0) {
                count = read(ahead.mirrorOut.get(), ahead.bytes.data(), static_cast<std::size_t>(count));
            } else if (count < 0 && errno != EINTR && errno != EAGAIN) {
                ahead.kind = InputKind::Other;
            }
        }
        if (ahead.kind != InputKind::Pipe) {
            count = read(descriptor, ahead.bytes.data(), ahead.kind == InputKind::File ? ahead.block : 1);
        }
        error = count < 0 ? errno : 0;
        ahead.end = static_cast<std::size_t>(std::max<ssize_t>(count, 0));
        ahead.block = std::min(ahead.block * 4, Lookahead::kLargestBlock);
    }
    return {ahead.bytes.data() + ahead.begin, ahead.end - ahead.begin};
}

void SharedInput::consume(std::size_t count) {
    Lookahead& ahead = *lookahead;
    if (ahead.kind != InputKind::Pipe) {
        ahead.begin += count;
        return;
    }
    // Other processes may be reading the same pipe, so what is used leaves it at once.
    std::array<char, Lookahead::kLargestBlock> taken; // NOLINT(*-member-init): filled by read
    while (count > 0 && read(ahead.descriptor, taken.data(), count) < 0 && errno == EINTR) {
    }
    ahead.begin += count;
}

void SharedInput::settle() {
    if (lookahead != nullptr && lookahead->descriptor >= 0) {
        giveBack(*lookahead);
        lookahead->descriptor = -1;
        lookahead->block = Lookahead::kFirstBlock;
    }
}

} // namespace nacre
