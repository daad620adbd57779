#include "tests/fuzz/targets.h"

#include "shellcore/base/characters.h"

#include <algorithm>
#include <clocale>
#include <map>

namespace nacre::fuzz {

Target prepareTarget(std::string_view name) {
    const std::map<std::string_view, Target> targets{
        {"parser", fuzzParser}, {"expansion", fuzzExpansion}, {"arithmetic", fuzzArithmetic}, {"pattern", fuzzPattern},
        {"printf", fuzzPrintf}, {"protocol", fuzzProtocol},   {"trace", fuzzTrace},           {"scanner", fuzzScanner}};
    require(targets.contains(name), "there is no such target");
    require(std::setlocale(LC_ALL, "C.UTF-8") != nullptr, "the locale C.UTF-8 is missing");
    refreshLocaleFacts();
    return targets.at(name);
}

std::vector<std::string> partsOf(std::string_view input, std::size_t least) {
    std::vector<std::string> parts(1);
    for (const char byte : input) {
        if (byte == '\0') {
            parts.emplace_back();
        } else {
            parts.back() += byte;
        }
    }
    parts.resize(std::max(parts.size(), least));
    return parts;
}

} // namespace nacre::fuzz
