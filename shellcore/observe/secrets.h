#pragma once

#include "shellcore/observe/events.h"

namespace nacre {

/// Such as API_TOKEN, db_password or AWS_SECRET_ACCESS_KEY; not PWD, KEYMAP or SSH_AUTH_SOCK.
bool looksSecret(std::string_view name);

/// The values to keep out of sight. Masking turns each of their bytes into `*`, so that every span stays right.
class Secrets {
public:
    /// Only the latest few hundred are kept.
    void add(std::string_view value);
    bool empty() const { return values_.empty(); }
    bool contains(std::string_view value) const;
    /// A value of under four bytes is masked only where it is the whole text. Returns whether anything was.
    bool mask(std::string& text) const;
    std::string masked(std::string text) const {
        mask(text);
        return text;
    }

private:
    void remember(std::string_view value);

    std::vector<std::string> values_;
};

} // namespace nacre
