#pragma once

#include <array>
#include <string>
#include <string_view>

namespace nacre {

/// IFS, as a table.
class Separators {
public:
    enum class Kind : unsigned char { Ordinary, Wildcard, Blank, Delimiter, Multibyte };

    /// Cheap when nothing has changed.
    void follow(std::string_view ifs);
    /// Multibyte means that classify must look at the whole character.
    Kind kindOf(char byte) const { return kinds_[static_cast<unsigned char>(byte)]; }
    /// The kind and length of the character at `at`.
    std::pair<Kind, std::size_t> classify(std::string_view text, std::size_t at) const;
    /// Whether unquoted `text` stays one field and does not glob.
    bool leavesAlone(std::string_view text) const {
        for (const char byte : text) {
            if (kindOf(byte) != Kind::Ordinary) {
                return false;
            }
        }
        return !text.empty();
    }
    /// What joins `"$*"`.
    std::string_view first() const;

private:
    std::string ifs_;
    unsigned localeGeneration_ = ~0U;
    std::array<Kind, 256> kinds_{};
};

} // namespace nacre
