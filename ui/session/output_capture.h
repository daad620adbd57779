#pragma once

#include "ui/session/session_types.h"

#include <string_view>

namespace nacre::ui {

// Keeps the start and the end of one command's output.
class OutputCapture {
public:
    static constexpr qsizetype kKeptAtEachEnd = qsizetype{32} * 1024;

    explicit OutputCapture(quint64 lineId) : lineId_(lineId) {}

    void append(std::string_view text);
    // The text as it would read on screen: a carriage return starts its line afresh and a backspace takes a character
    // back. A line holding only an ellipsis stands where output was left out.
    CapturedOutput finish();

private:
    void trimTail();

    quint64 lineId_;
    QByteArray head_;
    QByteArray tail_;
    qint64 droppedBytes_ = 0;
};

} // namespace nacre::ui
