#include "shellcore/observe/secrets.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr std::size_t kShortestEmbeddedSecret = 4;
constexpr std::size_t kMostSecrets = 256;
constexpr std::size_t kLongestSecret = 8192;

/// "dbPassword2" gives "_DB_PASSWORD_".
std::string wordsOfName(std::string_view name) {
    std::string words = "_";
    bool afterLower = false;
    for (const char c : name) {
        const bool lower = c >= 'a' && c <= 'z';
        if ((!isLetter(c) || (afterLower && !lower)) && words.back() != '_') {
            words += '_';
        }
        if (isLetter(c)) {
            words += lower ? static_cast<char>(c - 'a' + 'A') : c;
        }
        afterLower = lower;
    }
    return words.back() == '_' ? words : words + '_';
}

} // namespace

bool looksSecret(std::string_view name) {
    if (name.size() < 3) {
        return false;
    }
    const std::string words = wordsOfName(name);
    // These name where a secret is kept, or something about it.
    for (const std::string_view ending : {"_FILE_", "_PATH_", "_DIR_", "_COUNT_", "_LENGTH_", "_TYPE_", "_NAME_"}) {
        if (words.ends_with(ending)) {
            return false;
        }
    }
    for (const std::string_view mark : {"SECRET", "PASSWORD", "PASSWD", "PASSPHRASE", "CREDENTIAL", "APIKEY", "TOKEN_",
                                        "_PASS_", "_BEARER_", "_AUTHORIZATION_"}) {
        if (words.find(mark) != std::string::npos) {
            return true;
        }
    }
    // Alone, these are everyday names: `for key in ...`, PWD.
    for (const std::string_view ending : {"_KEY_", "_PWD_", "_PW_", "_PAT_", "_AUTH_"}) {
        if (words.ends_with(ending) && words.size() > ending.size() && words != "_OLD_PWD_") {
            return true;
        }
    }
    return false;
}

bool Secrets::contains(std::string_view value) const {
    return std::ranges::find(values_, value) != values_.end();
}

void Secrets::remember(std::string_view value) {
    if (value.empty() || contains(value)) {
        return;
    }
    if (values_.size() >= kMostSecrets) {
        values_.erase(values_.begin());
    }
    values_.emplace_back(value);
}

void Secrets::add(std::string_view value) {
    if (value.ends_with(kCutMark)) {
        value.remove_suffix(kCutMark.size());
    }
    value = value.substr(0, kLongestSecret);
    remember(value);
    // Word splitting may show it in pieces.
    constexpr int kMostPieces = 16;
    for (int pieces = 0; !value.empty() && pieces < kMostPieces; ++pieces) {
        const std::size_t length = std::min(value.find_first_of(" \t\n"), value.size());
        if (length >= kShortestEmbeddedSecret) {
            remember(value.substr(0, length));
        }
        value.remove_prefix(std::min(length + 1, value.size()));
    }
}

bool Secrets::mask(std::string& text) const {
    // Matches are sought in the original, since secrets may overlap.
    std::string result;
    const auto cover = [&](std::size_t at, std::size_t length) {
        if (result.empty()) {
            result = text;
        }
        result.replace(at, length, length, '*');
    };
    const std::string_view kept(text.data(), text.size() - (text.ends_with(kCutMark) ? kCutMark.size() : 0));
    for (const std::string& value : values_) {
        if (value.size() < kShortestEmbeddedSecret) {
            if (text == value) {
                cover(0, text.size());
            }
            continue;
        }
        for (std::size_t at = text.find(value); at != std::string::npos; at = text.find(value, at + value.size())) {
            cover(at, value.size());
        }
        if (kept.size() == text.size()) {
            continue;
        }
        // A cut may fall inside the secret.
        for (std::size_t length = std::min(value.size(), kept.size()); length >= kShortestEmbeddedSecret; --length) {
            if (kept.ends_with(std::string_view(value).substr(0, length))) {
                cover(kept.size() - length, length);
                break;
            }
        }
    }
    if (result.empty()) {
        return false;
    }
    text = std::move(result);
    return true;
}

} // namespace nacre
