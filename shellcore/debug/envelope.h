#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A packed message travels over the link as base64 in JSON: {"type":"debug","data":"..."}. A long one is cut, and all
// its parts but the last have the type "debug-part".
namespace nacre::debug {

std::vector<std::string> sealMessage(std::string_view packed);

class EnvelopeOpener {
public:
    /// The packed message once its last part has come. One that is damaged or too long is empty.
    std::optional<std::string> open(std::string_view json);

private:
    std::string parts_;
    bool damaged_ = false;
};

} // namespace nacre::debug
