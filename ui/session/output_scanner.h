#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace nacre::ui {

// Splits a program's output into text and escape sequences, however it is cut into pieces. Sequences that QTermWidget
// would ignore or print as garbage are handed to the listener, rewritten or dropped; all else passes unchanged.
class OutputScanner {
public:
    class Listener {
    public:
        virtual ~Listener() = default;
        // Text and control characters outside any sequence.
        virtual void onText(std::string_view text) = 0;
        // A complete ESC or CSI sequence for the terminal.
        virtual void onSequence(std::string_view sequence) = 0;
        // ESC ] number ; payload, ended by BEL or ESC \.
        virtual void onOperatingSystemCommand(int number, std::string_view payload) = 0;
    };

    // Longer sequences are dropped. The larger limit leaves room for a clipboard write.
    static constexpr std::size_t kLongestControlSequence = 200;
    static constexpr std::size_t kLongestString = std::size_t{1} << 20;

    explicit OutputScanner(Listener& listener) : listener_(listener) {}

    void feed(std::string_view bytes);

private:
    enum class State { Text, Escape, ControlSequence, String, StringEscape };

    void feedEscape(char byte);
    void feedControlSequence(char byte);
    void feedString(char byte);
    bool interruptsSequence(char byte);
    void beginEscape();
    void finishControlSequence();
    void finishString();

    Listener& listener_;
    State state_ = State::Text;
    std::string pending_;
};

} // namespace nacre::ui
