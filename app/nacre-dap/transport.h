#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace nacre::dap {

/// Cuts the client's bytes into message bodies, by their Content-Length headers.
class MessageReader {
public:
    /// Reads what is ready. False at the end of input.
    bool fill(int descriptor);
    /// Throws if a header is damaged, since the next message cannot be found then.
    std::optional<std::string> next();

private:
    std::string buffer_;
};

void writeMessage(int descriptor, std::string_view body);

} // namespace nacre::dap
