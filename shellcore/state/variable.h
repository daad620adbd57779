#pragma once

#include "shellcore/base/name.h"
#include "shellcore/state/arrays.h"

#include <memory>

namespace nacre {

class State;
struct Variable;

using Attributes = std::uint32_t;
namespace attribute {
constexpr Attributes kExported = 1U << 0U;
constexpr Attributes kReadOnly = 1U << 1U;
constexpr Attributes kInteger = 1U << 2U;
constexpr Attributes kLower = 1U << 3U;
constexpr Attributes kUpper = 1U << 4U;
constexpr Attributes kCapitalize = 1U << 5U;
constexpr Attributes kTrace = 1U << 6U;
constexpr Attributes kNameRef = 1U << 7U;
constexpr Attributes kIndexed = 1U << 8U;
constexpr Attributes kAssociative = 1U << 9U;
constexpr Attributes kArray = kIndexed | kAssociative;
/// Declared, but without a value.
constexpr Attributes kUnset = 1U << 10U;
constexpr Attributes kLocal = 1U << 11U;
/// From an assignment before a command.
constexpr Attributes kTemporary = 1U << 12U;
/// A temporary variable that outlives its command, as after `x=1 export x`.
constexpr Attributes kPropagates = 1U << 13U;
/// Assignments are ignored, as for FUNCNAME.
constexpr Attributes kNoAssign = 1U << 14U;
constexpr Attributes kNoUnset = 1U << 15U;
constexpr Attributes kDynamic = 1U << 16U;
/// Its name has a change handler.
constexpr Attributes kHooked = 1U << 17U;
constexpr Attributes kImported = 1U << 18U;
} // namespace attribute

/// How a variable such as RANDOM gets its value. Either function may be null.
struct DynamicBehavior {
    void (*refresh)(State&, Variable&);
    void (*assigned)(State&, Variable&);
};

/// Read freely; change only through Variables.
struct Variable {
    Name name;
    Attributes attributes = 0;
    /// The index of its scope; 0 is global.
    std::uint32_t scope = 0;
    Scalar scalar;
    /// Set exactly when the matching attribute is.
    std::unique_ptr<IndexedArray> indexed;
    std::unique_ptr<AssociativeArray> associative;
    /// The variable of the same name that this one hides.
    Variable* shadowed = nullptr;
    const DynamicBehavior* dynamic = nullptr;

    bool has(Attributes any) const { return (attributes & any) != 0; }
    /// What `$name` gives: element 0 of an array, null if unset.
    const Scalar* value() const { return has(attribute::kArray | attribute::kUnset) ? firstElement() : &scalar; }
    const Scalar* firstElement() const;
};

} // namespace nacre
