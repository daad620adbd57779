#pragma once

#include "shellcore/debug/messages.h"
#include "shellcore/state/state.h"

// Variables on their way to the front end.
namespace nacre::debug {

struct ValueLimits {
    std::size_t bytes;
    std::size_t elements;
    std::size_t firstElement = 0;
};

/// Packs it as a VariableValue, without making one.
void packVariable(Packer& packer, const Variable& variable, bool setByScript, const ValueLimits& limits);
VariableValue describeVariable(const Variable& variable, bool setByScript, const ValueLimits& limits);

/// The names that the script has assigned.
class TouchedNames {
public:
    void add(Name name) {
        if (name.id() >= marks_.size()) {
            marks_.resize(std::size_t{name.id()} * 2 + 1);
        }
        marks_[name.id()] = 1;
    }
    bool has(Name name) const { return name.id() < marks_.size() && marks_[name.id()] != 0; }

private:
    std::vector<unsigned char> marks_;
};

/// Every variable that is not computed on demand; one that is hidden comes before the one that hides it.
std::vector<const Variable*> storedVariables(const State& state);

} // namespace nacre::debug
