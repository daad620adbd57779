#include "ui/session/output_scanner.h"

#include <algorithm>
#include <charconv>
#include <vector>

namespace nacre::ui {
namespace {

constexpr char kEscapeByte = '\033';

bool cancelsSequence(char byte) {
    return byte == '\030' || byte == '\032';
}

std::vector<std::string_view> splitSequenceAt(char separator, std::string_view text) {
    std::vector<std::string_view> parts;
    for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos; text.remove_prefix(end + 1)) {
        parts.push_back(text.substr(0, end));
    }
    parts.push_back(text);
    return parts;
}

// Rewrites colours and underlines given with colons, such as 38:2::R:G:B and 4:3, in the older form with semicolons.
std::string withoutSubparameters(std::string_view parameters) {
    std::string result;
    for (const std::string_view parameter : splitSequenceAt(';', parameters)) {
        std::vector<std::string_view> parts = splitSequenceAt(':', parameter);
        if (parts.size() > 1) {
            if (parts[0] == "4") {
                parts = {parts[1] == "0" ? "24" : "4"};
            } else if (parts[0] != "38" && parts[0] != "48") {
                continue;
            } else if (parts.size() == 6) {
                parts.erase(parts.begin() + 2); // The colour space.
            }
        }
        for (const std::string_view part : parts) {
            result.append(part).push_back(';');
        }
    }
    return result;
}

} // namespace

void OutputScanner::feed(std::string_view bytes) {
    while (!bytes.empty()) {
        if (state_ == State::Text) {
            const std::size_t length = std::min(bytes.find(kEscapeByte), bytes.size());
            if (length > 0) {
                listener_.onText(bytes.substr(0, length));
                bytes.remove_prefix(length);
                continue;
            }
        }
        const char byte = bytes.front();
        bytes.remove_prefix(1);
        switch (state_) {
        case State::Text:
            beginEscape();
            break;
        case State::Escape:
            feedEscape(byte);
            break;
        case State::ControlSequence:
            feedControlSequence(byte);
            break;
        case State::String:
            feedString(byte);
            break;
        case State::StringEscape:
            if (byte == '\\') {
                finishString();
            } else {
                beginEscape();
                feedEscape(byte);
            }
            break;
        }
    }
}

void OutputScanner::beginEscape() {
    pending_.assign(1, kEscapeByte);
    state_ = State::Escape;
}

// As on a VT100, a control character inside a sequence takes effect at once. Bytes beyond ASCII end the sequence.
bool OutputScanner::interruptsSequence(char byte) {
    const auto code = static_cast<unsigned char>(byte);
    if (code >= ' ' && code < 0x7f) {
        return false;
    }
    if (byte == kEscapeByte) {
        beginEscape();
    } else if (cancelsSequence(byte)) {
        state_ = State::Text;
    } else if (code != 0x7f) {
        listener_.onText({&byte, 1});
        state_ = code < ' ' ? state_ : State::Text;
    }
    return true;
}

void OutputScanner::feedEscape(char byte) {
    if (interruptsSequence(byte)) {
        return;
    }
    pending_.push_back(byte);
    const bool isIntroducer = pending_.size() == 2;
    if (isIntroducer && byte == '[') {
        state_ = State::ControlSequence;
    } else if (isIntroducer && std::string_view("]PX^_").find(byte) != std::string_view::npos) {
        state_ = State::String;
    } else if (byte >= '0') {
        state_ = State::Text;
        listener_.onSequence(pending_);
    } else if (pending_.size() >= kLongestControlSequence) {
        state_ = State::Text;
    }
}

void OutputScanner::feedControlSequence(char byte) {
    if (interruptsSequence(byte)) {
        return;
    }
    if (pending_.size() <= kLongestControlSequence) {
        pending_.push_back(byte);
    }
    if (byte >= '@') {
        state_ = State::Text;
        finishControlSequence();
    }
}

void OutputScanner::finishControlSequence() {
    if (pending_.size() > kLongestControlSequence) {
        return;
    }
    const std::string_view parameters = std::string_view(pending_).substr(2, pending_.size() - 3);
    // Keyboard protocols, and queries with an intermediate byte such as CSI ? 12 $ p.
    const bool isUnknown = parameters.starts_with('<') || parameters.starts_with('=') ||
                           parameters.find_first_of("\"#$%&'*") != std::string_view::npos;
    if (isUnknown) {
        return;
    }
    if (parameters.find(':') == std::string_view::npos) {
        listener_.onSequence(pending_);
    } else if (pending_.back() == 'm') {
        std::string rewritten = withoutSubparameters(parameters);
        if (!rewritten.empty()) {
            rewritten.back() = 'm';
            listener_.onSequence("\033[" + rewritten);
        }
    }
}

void OutputScanner::feedString(char byte) {
    if (byte == kEscapeByte) {
        state_ = State::StringEscape;
    } else if (byte == '\a') {
        finishString();
    } else if (cancelsSequence(byte)) {
        state_ = State::Text;
    } else if (pending_.size() <= kLongestString) {
        pending_.push_back(byte);
    }
}

void OutputScanner::finishString() {
    state_ = State::Text;
    if (pending_[1] != ']' || pending_.size() > kLongestString) {
        return;
    }
    const char* end = pending_.data() + pending_.size();
    int number = 0;
    const auto [afterNumber, error] = std::from_chars(pending_.data() + 2, end, number);
    if (error == std::errc() && afterNumber != end && *afterNumber == ';') {
        listener_.onOperatingSystemCommand(number, {afterNumber + 1, end});
    }
}

} // namespace nacre::ui
