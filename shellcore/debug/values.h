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

/// What the script has done to each name.
class NameMarks {
public:
    static constexpr unsigned char kAssigned = 1;
    static constexpr unsigned char kSecret = 2;

    void add(Name name, unsigned char mark) {
        if (name.id() >= marks_.size()) {
            marks_.resize(std::size_t{name.id()} * 2 + 1);
        }
        marks_[name.id()] |= mark;
    }
    bool has(Name name, unsigned char mark) const {
        return name.id() < marks_.size() && (marks_[name.id()] & mark) != 0;
    }

private:
    std::vector<unsigned char> marks_;
};

/// Packs it as a VariableValue, without making one.
void packVariable(Packer& packer, const Variable& variable, const NameMarks& marks, const ValueLimits& limits);
VariableValue describeVariable(const Variable& variable, const NameMarks& marks, const ValueLimits& limits);

/// Every variable that is not computed on demand; one that is hidden comes before the one that hides it.
std::vector<const Variable*> storedVariables(const State& state);

} // namespace nacre::debug
