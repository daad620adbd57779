#include "shellcore/protocol/json.h"
#include "shellcore/protocol/message_types.h"
#include "shellcore/protocol/schema.h"

namespace nacre {
namespace {

class MessageWriter {
public:
    explicit MessageWriter(std::string& out) : out_(out) {}

    template <typename T>
    void operator()(std::string_view name, T& value) {
        if (!isLeftOut(value)) {
            writeKey(name);
            write(value);
        }
    }
    template <typename T>
    void operator()(std::string_view name, T& value, T usual) {
        if (value != usual) {
            writeKey(name);
            write(value);
        }
    }

private:
    template <typename T>
    static bool isLeftOut(const T& value) {
        if constexpr (kIsVector<T> || std::is_same_v<T, std::string>) {
            return value.empty();
        } else if constexpr (kIsOptional<T> || std::is_integral_v<T> || std::is_same_v<T, Sentence>) {
            return !value;
        } else if constexpr (std::is_same_v<T, Span>) {
            return value.end == 0;
        } else if constexpr (std::is_same_v<T, Place>) {
            return value.line == 0;
        } else {
            return false;
        }
    }

    void separate() {
        if (out_.back() != '{' && out_.back() != '[') {
            out_ += ',';
        }
    }
    void writeKey(std::string_view name) {
        separate();
        out_ += '"';
        out_.append(name).append("\":");
    }

    template <typename T>
    void write(T& value) {
        if constexpr (std::is_same_v<T, std::string>) {
            appendJsonString(out_, value);
        } else if constexpr (std::is_same_v<T, bool>) {
            out_ += value ? "true" : "false";
        } else if constexpr (std::is_same_v<T, char>) {
            appendJsonString(out_, {&value, 1});
        } else if constexpr (std::is_integral_v<T>) {
            appendInteger(out_, static_cast<std::int64_t>(value));
        } else if constexpr (std::is_enum_v<T>) {
            appendJsonString(out_, schema::namesOf(value)[static_cast<std::size_t>(value)]);
        } else if constexpr (std::is_same_v<T, Span>) {
            out_ += '[';
            appendInteger(out_, value.begin);
            out_ += ',';
            appendInteger(out_, value.end);
            out_ += ']';
        } else if constexpr (kIsOptional<T>) {
            if (value) {
                write(*value);
            }
        } else if constexpr (kIsVector<T>) {
            out_ += '[';
            for (auto& item : value) {
                separate();
                write(item);
            }
            out_ += ']';
        } else {
            out_ += '{';
            schema::members(*this, value);
            out_ += '}';
        }
    }

    std::string& out_;
};

} // namespace

template <typename Body>
void appendMessage(std::string& out, const Body& body) {
    out.append(R"({"type":")").append(messageTypeOf<Body>()).append(1, '"');
    MessageWriter writer(out);
    schema::members(writer, const_cast<Body&>(body)); // NOLINT(*-const-cast): the schema serves the reader too
    out += "}\n";
}

template void appendMessage(std::string&, const HelloMessage&);
template void appendMessage(std::string&, const CommandRecord&);
template void appendMessage(std::string&, const LineRecord&);
template void appendMessage(std::string&, const TrapEvent&);
template void appendMessage(std::string&, const EndedMessage&);
template void appendMessage(std::string&, const StateMessage&);
template void appendMessage(std::string&, const JobList&);
template void appendMessage(std::string&, const Dropped&);
template void appendMessage(std::string&, const SecretMessage&);
template void appendMessage(std::string&, const PromptMessage&);
template void appendMessage(std::string&, const TypedLine&);
template void appendMessage(std::string&, const Reply&);
template void appendMessage(std::string&, const Request&);

} // namespace nacre
