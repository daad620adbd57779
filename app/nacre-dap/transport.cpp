#include "app/nacre-dap/transport.h"

#include "shellcore/base/output.h"
#include "shellcore/base/text.h"

#include <array>
#include <cerrno>
#include <strings.h>
#include <unistd.h>

namespace nacre::dap {

namespace {

constexpr std::size_t kLongestHeader = 4096;
constexpr std::int64_t kLongestBody = std::int64_t{16} << 20U;

std::size_t contentLength(std::string_view header) {
    constexpr std::string_view kField = "Content-Length:";
    while (!header.empty()) {
        const std::string_view line = header.substr(0, header.find("\r\n"));
        header.remove_prefix(std::min(header.size(), line.size() + 2));
        if (strncasecmp(std::string(line).c_str(), std::string(kField).c_str(), kField.size()) == 0) {
            const std::int64_t length = parseInteger(line.substr(kField.size())).value_or(-1);
            if (length < 0 || length > kLongestBody) {
                throw std::runtime_error("Content-Length must be a number of bytes up to 16 MiB");
            }
            return static_cast<std::size_t>(length);
        }
    }
    throw std::runtime_error("a message has no Content-Length header");
}

} // namespace

bool MessageReader::fill(int descriptor) {
    std::array<char, 65536> block{};
    const ssize_t count = read(descriptor, block.data(), block.size());
    if (count > 0) {
        buffer_.append(block.data(), static_cast<std::size_t>(count));
    }
    return count > 0 || (count < 0 && (errno == EINTR || errno == EAGAIN));
}

std::optional<std::string> MessageReader::next() {
    const std::size_t headerEnd = buffer_.find("\r\n\r\n");
    if (headerEnd == std::string::npos) {
        if (buffer_.size() > kLongestHeader) {
            throw std::runtime_error("the input is not in the Debug Adapter Protocol");
        }
        return std::nullopt;
    }
    const std::size_t length = contentLength(std::string_view(buffer_).substr(0, headerEnd));
    const std::size_t start = headerEnd + 4;
    if (buffer_.size() - start < length) {
        return std::nullopt;
    }
    std::string body = buffer_.substr(start, length);
    buffer_.erase(0, start + length);
    return body;
}

void writeMessage(int descriptor, std::string_view body) {
    // A client that is gone also ends the input, which is noticed there.
    writeAll(descriptor, concat("Content-Length: ", std::to_string(body.size()), "\r\n\r\n", body));
}

} // namespace nacre::dap
