#include "shellcore/protocol/json.h"
#include "shellcore/protocol/message_types.h"
#include "shellcore/protocol/schema.h"

#include <algorithm>
#include <utility>

namespace nacre {
namespace {

class MessageReader {
public:
    explicit MessageReader(JsonReader& json) : json_(json) {}

    /// The schema offers each member in turn; the one whose name is the pending key is read.
    template <typename T>
    void operator()(std::string_view name, T& value, const T& /*usual*/ = {}) {
        if (pending_ && name == key_) {
            read(value);
            pending_ = false;
        }
    }

    template <typename T>
    void readObject(T& value) {
        json_.enter('{');
        while (json_.next('}')) {
            key_ = json_.readKey();
            pending_ = true;
            schema::members(*this, value);
            if (std::exchange(pending_, false)) {
                json_.skipValue();
            }
        }
    }

private:
    std::size_t readName(schema::Names names) {
        json_.readString(text_);
        const auto found = std::ranges::find(names, text_);
        if (found == names.end()) {
            json_.fail("unknown name");
            return 0;
        }
        return static_cast<std::size_t>(found - names.begin());
    }

    void readSpan(Span& span) {
        std::vector<std::uint32_t> ends;
        read(ends);
        if (ends.size() != 2 || ends[0] > ends[1]) {
            json_.fail("bad span");
        } else {
            span = {ends[0], ends[1]};
        }
    }

    template <typename T>
    void read(T& value) {
        if constexpr (std::is_same_v<T, std::string>) {
            json_.readString(value);
        } else if constexpr (std::is_same_v<T, bool>) {
            value = json_.readBoolean();
        } else if constexpr (std::is_same_v<T, char>) {
            json_.readString(text_);
            value = text_.empty() ? ' ' : text_[0];
        } else if constexpr (std::is_integral_v<T>) {
            const std::int64_t number = json_.readInteger();
            if (!std::in_range<T>(number)) {
                json_.fail("number out of range");
            }
            value = static_cast<T>(number);
        } else if constexpr (std::is_enum_v<T>) {
            value = static_cast<T>(readName(schema::namesOf(T{})));
        } else if constexpr (std::is_same_v<T, Span>) {
            readSpan(value);
        } else if constexpr (kIsOptional<T>) {
            read(value.emplace());
        } else if constexpr (kIsVector<T>) {
            value.clear();
            json_.enter('[');
            while (json_.next(']')) {
                read(value.emplace_back());
            }
        } else {
            readObject(value);
        }
    }

    JsonReader& json_;
    std::string_view key_;
    bool pending_ = false;
    std::string text_;
};

template <std::size_t Index = 1>
void readMessageBody(std::string_view type, JsonReader& json, Message& message) {
    if constexpr (Index == std::variant_size_v<Message>) {
        message.emplace<0>();
        json.skipValue();
    } else if (type == kMessageTypes[Index]) {
        MessageReader(json).readObject(message.emplace<Index>());
    } else {
        readMessageBody<Index + 1>(type, json, message);
    }
}

/// It comes first in what the shell writes, but a tool that rewrote the trace may have moved it.
std::string findMessageType(JsonReader& json) {
    std::string type;
    json.enter('{');
    while (json.next('}')) {
        if (json.readKey() == "type") {
            json.readString(type);
            return type;
        }
        json.skipValue();
    }
    json.fail("no \"type\"");
    return type;
}

} // namespace

bool decodeMessage(std::string_view line, Message& message, std::string& error) {
    JsonReader json(line);
    const std::string type = findMessageType(json);
    if (!json.failed()) {
        json = JsonReader(line);
        readMessageBody(type, json, message);
        json.finish();
    }
    error = json.error();
    return !json.failed();
}

bool isDebugMessage(std::string_view line) {
    JsonReader json(line);
    return findMessageType(json).starts_with("debug");
}

void LineSplitter::append(std::string_view bytes) {
    buffer_.erase(0, start_);
    searched_ -= std::exchange(start_, 0);
    buffer_ += bytes;
}

bool LineSplitter::next(std::string_view& line) {
    for (;;) {
        const std::size_t end = buffer_.find('\n', searched_);
        if (std::min(end, buffer_.size()) - start_ > kLongestMessage && !skipping_) {
            skipping_ = true;
            ++skipped_;
        }
        if (end == std::string::npos) {
            searched_ = buffer_.size();
            start_ = skipping_ ? searched_ : start_;
            return false;
        }
        line = std::string_view(buffer_).substr(start_, end - start_);
        searched_ = start_ = end + 1;
        if (!std::exchange(skipping_, false)) {
            return true;
        }
    }
}

} // namespace nacre
