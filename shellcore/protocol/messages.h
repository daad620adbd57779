#pragma once

#include "shellcore/protocol/update.h"

#include <variant>

// The lines of a trace and of the link. docs/tracing.md describes them.
namespace nacre {

constexpr int kProtocolVersion = 1;
constexpr std::string_view kProtocolFormat = "nacre-trace";
constexpr std::size_t kLongestMessage = std::size_t{4} * 1024 * 1024;

/// The first line of a trace, and of each connection.
struct HelloMessage {
    std::string format{kProtocolFormat};
    int version = kProtocolVersion;
    int pid = 0;
    /// The shell that the front end started, rather than a subshell or a child script.
    bool topLevel = false;
};

/// A child is gone; its commands that were still running end with it.
struct EndedMessage {
    int pid = 0;
    int status = 0;
    int signal = 0;
    std::string signalName;
    Microseconds time = 0;
};

/// What has changed in one process since its last such message.
struct StateMessage {
    int pid = 0;
    bool topLevel = false;
    /// Forget all that came before.
    bool reset = false;
    /// The rest comes in the next one.
    bool more = false;
    std::optional<ShellFacts> facts;
    /// For a name that changed, its variables in all scopes.
    std::vector<VariableInfo> variables;
    std::vector<std::string> removedVariables;
    std::vector<FunctionInfo> functions;
    std::vector<std::string> removedFunctions;
    std::optional<std::vector<NamedText>> aliases;
    std::optional<std::vector<OptionInfo>> options;
    std::optional<std::vector<TrapInfo>> traps;
};

struct SecretMessage {
    std::string value;
};

struct PromptMessage {};

/// Empty for a type that this version does not know.
using Message = std::variant<std::monostate, HelloMessage, CommandRecord, LineRecord, TrapEvent, EndedMessage,
                             StateMessage, JobList, Dropped, SecretMessage, PromptMessage, TypedLine, Reply, Request>;

/// Appends one line. Defined for the alternatives of Message.
template <typename Body>
void appendMessage(std::string& out, const Body& body);
/// `line` is without its newline. False, with the cause in `error`, if it is malformed.
bool decodeMessage(std::string_view line, Message& message, std::string& error);
bool isDebugMessage(std::string_view line);

/// Masks in place. Defined for CommandRecord, LineRecord, StateMessage and JobList.
template <typename Body>
void maskSecrets(Body& body, const Secrets& secrets);

/// Cuts a stream into lines, and skips those that are longer than kLongestMessage.
class LineSplitter {
public:
    void append(std::string_view bytes);
    /// Valid until the next append. False when no whole line is left.
    bool next(std::string_view& line);
    /// What follows the last newline.
    std::string_view rest() const { return std::string_view(buffer_).substr(start_); }
    std::size_t skipped() const { return skipped_; }

private:
    std::string buffer_;
    std::size_t start_ = 0;
    std::size_t searched_ = 0;
    std::size_t skipped_ = 0;
    bool skipping_ = false;
};

} // namespace nacre
