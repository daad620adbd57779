#include "shellcore/process/descriptors.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/vfs.h>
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
    /// A pipe's bytes that were consumed and are still in it, and how often in a row it was read.
    std::size_t owed = 0;
    int streak = 0;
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
    // Several processes often take turns at a named pipe, so what one has seen may be gone.
    struct statfs system{};
    const bool unnamedPipe =
        S_ISFIFO(facts.st_mode) && fstatfs(descriptor, &system) == 0 && system.f_type == PIPEFS_MAGIC;
    return unnamedPipe && makeMirror(ahead) ? InputKind::Pipe : InputKind::Other;
}

void takeOwedBytes(Lookahead& ahead) {
    // They land on their own copy, which is no longer needed.
    char* const place = ahead.bytes.data() + ahead.begin - ahead.owed;
    while (ahead.owed > 0 && read(ahead.descriptor, place, ahead.owed) < 0 && errno == EINTR) {
    }
    ahead.owed = 0;
}

void giveBack(Lookahead& ahead) {
    takeOwedBytes(ahead);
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

bool SharedInput::holds(int descriptor) {
    return lookahead != nullptr && lookahead->descriptor == descriptor && lookahead->begin < lookahead->end;
}

void SharedInput::consume(std::size_t count) {
    Lookahead& ahead = *lookahead;
    ahead.begin += count;
    if (ahead.kind != InputKind::Pipe) {
        return;
    }
    // Others may be waiting their turn at the pipe, until a run of reads shows that the shell has it to itself.
    constexpr int kReadsBeforeOwing = 16;
    ahead.owed += count;
    if (ahead.streak < kReadsBeforeOwing) {
        ++ahead.streak;
        takeOwedBytes(ahead);
    }
}

void SharedInput::settle() {
    if (lookahead != nullptr && lookahead->descriptor >= 0) {
        giveBack(*lookahead);
        lookahead->descriptor = -1;
        lookahead->streak = 0;
        lookahead->block = Lookahead::kFirstBlock;
    }
}

} // namespace nacre
