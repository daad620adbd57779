#include "ui/session/output_capture.h"

namespace nacre::ui {
namespace {

bool continuesUtf8Character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

QByteArray asItReadsOnScreen(const QByteArray& raw) {
    QByteArray text;
    qsizetype lineStart = 0;
    bool returned = false;
    for (const char byte : raw) {
        if (byte == '\r') {
            returned = true;
        } else if (byte == '\n') {
            text.append(byte);
            lineStart = text.size();
            returned = false;
        } else if (byte == '\b') {
            while (text.size() > lineStart + 1 && continuesUtf8Character(text.back())) {
                text.chop(1);
            }
            text.truncate(std::max(lineStart, text.size() - 1));
        } else if (byte == '\t' || static_cast<unsigned char>(byte) >= ' ') {
            if (std::exchange(returned, false)) {
                text.truncate(lineStart);
            }
            text.append(byte);
        }
    }
    return text;
}

} // namespace

void OutputCapture::append(std::string_view text) {
    const QByteArrayView bytes(text);
    const qsizetype forHead = std::min(bytes.size(), kKeptAtEachEnd - head_.size());
    head_.append(bytes.first(forHead));
    tail_.append(bytes.sliced(forHead));
    if (tail_.size() > 4 * kKeptAtEachEnd) {
        trimTail();
    }
}

void OutputCapture::trimTail() {
    const qsizetype excess = std::max(qsizetype{0}, tail_.size() - kKeptAtEachEnd);
    droppedBytes_ += excess;
    tail_.remove(0, excess);
}

CapturedOutput OutputCapture::finish() {
    trimTail();
    if (droppedBytes_ > 0) {
        // Half a line on either side of the gap would mislead.
        const qsizetype before = head_.size() + tail_.size();
        const qsizetype lastNewline = head_.lastIndexOf('\n');
        head_.truncate(lastNewline < 0 ? head_.size() : lastNewline);
        const qsizetype firstNewline = tail_.indexOf('\n');
        tail_.remove(0, firstNewline + 1 < tail_.size() ? firstNewline + 1 : 0);
        droppedBytes_ += before - head_.size() - tail_.size();
        head_.append("\n…\n");
    }
    return {.lineId = lineId_, .text = asItReadsOnScreen(head_ + tail_), .droppedBytes = droppedBytes_};
}

} // namespace nacre::ui
