#include "shellcore/base/characters.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/record_reader.h"
#include "shellcore/builtins/variable_operands.h"
#include "shellcore/observe/absent_observer.h"

#include <climits>

namespace nacre {
namespace {

/// Cuts a record into fields by IFS.
class RecordSplitter {
public:
    RecordSplitter(const InputRecord& record, std::string_view separators)
        : record_(record), text_(record.text), separators_(separators) {
        bool ascii = true;
        for (const char separator : separators) {
            isSeparatorByte_[static_cast<unsigned char>(separator)] = true;
            ascii = ascii && (separator & 0x80) == 0;
        }
        byCharacter_ =
            localeFacts.encoding == Encoding::LegacyMultibyte || (!ascii && localeFacts.encoding == Encoding::Utf8);
        skipBlanks();
    }

    bool atEnd() const { return at_ == text_.size(); }

    std::string_view nextField() {
        const std::size_t start = at_;
        while (!atEnd() && !isSeparator(at_)) {
            at_ += lengthAt(at_);
        }
        const std::string_view field = text_.substr(start, at_ - start);
        skipBlanks();
        if (!atEnd() && isSeparator(at_)) {
            at_ += lengthAt(at_);
            skipBlanks();
        }
        return field;
    }

    /// What the last variable gets: one field without its terminator, or several with theirs.
    std::string_view rest() {
        const std::size_t start = at_;
        if (const std::string_view field = nextField(); atEnd()) {
            return field;
        }
        std::size_t end = text_.size();
        // At the end of the line, bash drops even a blank that a backslash protects.
        while (end > start && isBlankOrNewline(text_[end - 1]) &&
               isSeparatorByte_[static_cast<unsigned char>(text_[end - 1])]) {
            --end;
        }
        return text_.substr(start, end - start);
    }

private:
    std::size_t lengthAt(std::size_t at) const { return byCharacter_ ? characterLength(text_, at) : 1; }
    bool isSeparator(std::size_t at) const {
        if (!isSeparatorByte_[static_cast<unsigned char>(text_[at])] || record_.isEscaped(at)) {
            return false;
        }
        return !byCharacter_ || separators_.find(text_.substr(at, lengthAt(at))) != std::string::npos;
    }
    bool isBlank(std::size_t at) const {
        return (text_[at] == ' ' || (text_[at] >= '\t' && text_[at] <= '\r')) && isSeparator(at);
    }
    void skipBlanks() {
        while (!atEnd() && isBlank(at_)) {
            ++at_;
        }
    }

    const InputRecord& record_;
    std::string_view text_;
    /// A copy, since IFS may be among the variables that are assigned.
    std::string separators_;
    std::array<bool, 256> isSeparatorByte_{};
    bool byCharacter_ = false;
    std::size_t at_ = 0;
};

std::optional<double> parseTimeout(std::string_view text) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    double seconds = 0;
    if (text.find_first_not_of("0123456789.") != std::string_view::npos || text.find('.') != text.rfind('.')) {
        return std::nullopt;
    }
    // By hand, since strtod follows the locale and from_chars would load the maths library at every start.
    const std::size_t point = std::min(text.find('.'), text.size());
    double weight = 1;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (at < point) {
            seconds = seconds * 10 + (text[at] - '0');
        } else if (at > point) {
            seconds += (text[at] - '0') * (weight /= 10);
        }
    }
    return seconds;
}

/// Returns 0, or the status to fail with.
int applyReadOption(Shell& shell, char letter, const OptionParser& options, RecordRequest& request) {
    const std::string_view argument = options.argument();
    switch (letter) {
    case 'r':
        request.raw = true;
        return 0;
    case 's':
        request.silent = true;
        return 0;
    case 'e':
        request.edit = true;
        return 0;
    case 'p':
        request.prompt = argument;
        return 0;
    case 'i':
        request.initialText = argument;
        return 0;
    case 'd':
        if (request.delimiter) {
            request.delimiter = argument.empty() ? '\0' : argument[0];
        }
        return 0;
    case 'N':
        request.delimiter.reset();
        [[fallthrough]];
    case 'n': {
        const std::int64_t count = parseInteger(argument).value_or(-1);
        request.limit = static_cast<std::size_t>(count);
        return count < 0 || count > INT_MAX ? invalidNumber(shell, argument) : 0;
    }
    case 't':
        request.timeoutSeconds = parseTimeout(argument).value_or(-1);
        return request.timeoutSeconds < 0 ? complain(shell, argument, "invalid timeout specification") : 0;
    case 'u':
        request.descriptor = inputDescriptorOperand(shell, argument).value_or(-1);
        return request.descriptor < 0 ? 1 : 0;
    default:
        return options.failure();
    }
}

bool storeFieldsInArray(Shell& shell, std::string_view name, RecordSplitter& splitter) {
    Variable* array = obtainArrayToFill(shell, name);
    if (array == nullptr) {
        return false;
    }
    shell.variables.clearArray(*array);
    for (ElementKey key; !splitter.atEnd(); ++key.index) {
        shell.variables.assignElement(*array, key, splitter.nextField());
    }
    return true;
}

bool storeField(Shell& shell, const std::string& name, std::string_view field) {
    if (isName(name)) {
        return shell.variables.assign(name, field);
    }
    const std::optional<VariableText> target = splitVariableOperand(shell, name);
    if (!target) {
        invalidIdentifier(shell, name);
    }
    return target && assignOperand(shell, *target, field);
}

bool storeRecord(Shell& shell, const InputRecord& record, std::string_view separators, Args names) {
    if (names.empty()) {
        static const Name reply = Name::intern("REPLY");
        return shell.variables.assign(reply, record.text);
    }
    if (names.size() == 1 && separators.empty()) {
        return storeField(shell, names[0], record.text);
    }
    RecordSplitter splitter(record, separators);
    for (const std::string& name : names.first(names.size() - 1)) {
        if (!storeField(shell, name, splitter.nextField())) {
            return false;
        }
    }
    return storeField(shell, names.back(), splitter.rest());
}

double defaultTimeout(Shell& shell) {
    static const Name name = Name::intern("TMOUT");
    const Scalar* value = shell.variables.scalar(name);
    const double seconds = value != nullptr ? parseTimeout(value->text()).value_or(0) : 0;
    return seconds > 0 ? seconds : -1;
}

} // namespace

int builtinRead(Shell& shell, Args args) {
    RecordRequest request;
    std::optional<std::string_view> arrayName;
    OptionParser options(shell, args, "rsea:d:i:n:N:p:t:u:");
    while (const char letter = options.next()) {
        if (letter == 'a') {
            arrayName = options.argument();
        } else if (const int status = applyReadOption(shell, letter, options, request); status != 0) {
            return status;
        }
    }
    if (request.timeoutSeconds == 0) {
        shell.output.flush();
        return (shell.offeredInput && request.descriptor == 0) || isInputReady(request.descriptor) ? 0 : 1;
    }
    const Args names = options.operands();
    if (!names.empty() && !splitVariableOperand(shell, names[0])) {
        return invalidIdentifier(shell, names[0]);
    }
    if (request.timeoutSeconds < 0) {
        request.timeoutSeconds = defaultTimeout(shell);
    }

    ScratchText scratch;
    InputRecord record{scratch.text, {}};
    const std::optional<int> status = readRecord(shell, request, record);
    if (!status) {
        return 1;
    }
    if (Observer* observer = shell.observer != nullptr ? shell.observer : absentObserver;
        request.silent && observer != nullptr) {
        observer->secretRead(record.text);
    }
    const std::string_view separators = request.delimiter ? shell.fieldSeparators() : "";
    if (arrayName) {
        RecordSplitter splitter(record, separators);
        return storeFieldsInArray(shell, *arrayName, splitter) ? *status : 1;
    }
    return storeRecord(shell, record, separators, names) ? *status : 1;
}

} // namespace nacre
