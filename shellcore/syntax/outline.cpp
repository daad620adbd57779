#include "shellcore/syntax/outline.h"

#include "shellcore/syntax/grammar.h"

#include <algorithm>

namespace nacre {

namespace {

class OutlineRecorder : public ParseSettings, public TolerantListener {
public:
    explicit OutlineRecorder(std::string_view text) : size_(static_cast<Offset>(text.size())) {
        for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
            lineStarts_.push_back(static_cast<Offset>(at + 1));
        }
    }

    bool extendedGlobs() const override { return true; }

    void parserWarning(int line, std::string_view message) const override {
        const auto index = std::min(static_cast<std::size_t>(std::max(line, 1)), lineStarts_.size()) - 1;
        const Span span{lineStarts_[index], index + 1 < lineStarts_.size() ? lineStarts_[index + 1] - 1 : size_};
        outline_.problems.push_back({span, lineOf(span.begin), std::string(message), true});
    }

    void errorFound(const SyntaxError& error) override {
        // After another error, a construct that seems to be open may well be an effect of it.
        if (std::exchange(commandHasError_, true) && error.atEndOfInput) {
            return;
        }
        Span span{std::min(error.span.begin, size_), std::min(error.span.end, size_)};
        span.begin -= span.begin == size_ && size_ > 0 ? 1 : 0;
        outline_.problems.push_back({span, lineOf(span.begin),
                                     error.messages.empty() ? "syntax error near `]]'" : error.messages[0].text,
                                     false});
    }

    void functionNamed(const Source& source, Name name, Span nameSpan) override {
        const Span span = inWholeText(source, nameSpan);
        outline_.functions.push_back({name.text(), span, span, lineOf(span.begin), lineOf(span.begin)});
    }

    void commandParsed(const Command& command) override {
        const Span span = inWholeText(*command.source, command.span);
        const int line = lineOf(span.begin);
        const int lastLine = lineOf(span.end - 1);
        outline_.statements.push_back({command.kind, span, line, lastLine});
        if (command.kind != CommandKind::FunctionDefinition) {
            return;
        }
        // Its entry is the earliest of those that lie within it.
        Outline::Function* own = nullptr;
        for (auto entry = outline_.functions.rbegin();
             entry != outline_.functions.rend() && entry->nameSpan.begin >= span.begin; ++entry) {
            own = &*entry;
        }
        if (own != nullptr) {
            own->span = span;
            own->line = line;
            own->lastLine = lastLine;
        }
    }

    void startCommand() { commandHasError_ = false; }

    Outline finish() {
        putInOrder(outline_.problems);
        putInOrder(outline_.functions);
        putInOrder(outline_.statements);
        return std::move(outline_);
    }

private:
    /// Text that the parser went back over has been reported twice.
    template <typename Entry>
    static void putInOrder(std::vector<Entry>& entries) {
        const auto before = [](const Entry& left, const Entry& right) { return left.span.begin < right.span.begin; };
        const auto same = [](const Entry& left, const Entry& right) { return left.span.begin == right.span.begin; };
        std::stable_sort(entries.begin(), entries.end(), before);
        entries.erase(std::unique(entries.begin(), entries.end(), same), entries.end());
    }

    Span inWholeText(const Source& source, Span span) const {
        return {std::min(static_cast<Offset>(source.firstOffset + span.begin), size_),
                std::min(static_cast<Offset>(source.firstOffset + span.end), size_)};
    }

    int lineOf(Offset offset) const {
        return static_cast<int>(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - lineStarts_.begin());
    }

    Offset size_;
    std::vector<Offset> lineStarts_{0};
    bool commandHasError_ = false;
    mutable Outline outline_;
};

} // namespace

Outline outlineOf(std::string_view text) {
    OutlineRecorder recorder(text);
    StringReader reader(text);
    Input input(reader, 1);
    Grammar grammar(input, recorder, &recorder);
    for (;;) {
        Program program;
        input.begin(program);
        recorder.startCommand();
        try {
            if (input.peekLine(LineReader::Need::NewCommand).empty()) {
                return recorder.finish();
            }
            grammar.parseCompleteCommand();
        } catch (const ParseFailure& failure) {
            recorder.errorFound(failure.error);
        }
    }
}

} // namespace nacre
