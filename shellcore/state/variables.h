#pragma once

#include "shellcore/observe/observer.h"
#include "shellcore/state/variable.h"

#include <functional>

namespace nacre {

/// `name` or `name[subscript]`, as builtins and namerefs take them.
struct VariableText {
    std::string_view name;
    std::optional<std::string_view> subscript;
};
/// Nothing if `text` is neither. With `literalSubscript`, all up to a final `]` is the subscript, whatever it holds.
std::optional<VariableText> splitVariableText(std::string_view text, bool literalSubscript = false);

/// Where a name leads once namerefs are followed.
struct Reference {
    /// Null if the namerefs form a loop.
    Name name;
    /// Null if none exists yet.
    Variable* variable = nullptr;
    /// Not empty if a nameref names an element; unexpanded.
    std::string subscript;
};

/// An evaluated subscript. Which member counts depends on the array's kind.
struct ElementKey {
    std::int64_t index = 0;
    std::string key;
};

enum class ScopeKind : unsigned char { Global, Function, Temporary };
enum class AssignMode : unsigned char { Replace, Append };

/// All variables in all scopes. Calls that return false or null on a failure have printed the message.
/// Evaluating an integer or a subscript may throw ShellError.
class Variables {
public:
    explicit Variables(State& state);
    ~Variables();

    // Reading. Dynamic variables are refreshed by all but `innermost`.

    Variable* innermost(Name name) const { return name.id() < slots_.size() ? slots_[name.id()].top : nullptr; }
    /// Does not follow a nameref.
    Variable* findItself(Name name);
    /// Follows namerefs; null if they end at an element.
    Variable* find(Name name) {
        Variable* variable = innermost(name);
        return variable == nullptr || !variable->has(attribute::kNameRef | attribute::kDynamic) ? variable
                                                                                                : findIndirect(name);
    }
    Variable* findGlobal(Name name);
    Reference resolve(Name name);
    /// The value of `$name`, or null.
    const Scalar* scalar(Name name);
    const std::string* value(std::string_view name);
    std::string_view valueOr(std::string_view name, std::string_view fallback);
    /// The innermost variable of each name, sorted, declared-but-unset ones included. Not refreshed.
    std::vector<Variable*> visible() const;
    void refresh(Variable& variable);

    /// Evaluates a subscript for `variable`, which may be null. A negative index counts from the end.
    /// Nothing if it is out of range or an empty key; no message is printed.
    std::optional<ElementKey> evaluateKey(const Variable* variable, std::string_view subscript,
                                          bool alreadyExpanded = false);
    static const Scalar* element(const Variable& variable, const ElementKey& key);

    // Assigning. These honour readonly, integer, case, nameref and allexport.

    bool assign(Name name, std::string_view value, AssignMode mode = AssignMode::Replace);
    bool assign(std::string_view name, std::string_view value) { return assign(Name::intern(name), value); }
    bool assignNumber(Name name, std::int64_t number) {
        Variable* variable = innermost(name);
        if (variable == nullptr || (variable->attributes & kNotPlain & ~attribute::kInteger) != 0 ||
            everyChangeMatters_ || variable->scope < floor_) {
            return assignNumberWithCare(name, number);
        }
        variable->scalar.set(number);
        return true;
    }
    /// `target` is what `read` and `printf -v` take.
    bool assignText(const VariableText& target, std::string_view value, AssignMode mode = AssignMode::Replace,
                    bool alreadyExpanded = false);
    /// To this very variable, even a nameref; to element 0 of an array.
    bool assignTo(Variable& variable, std::string_view value, AssignMode mode = AssignMode::Replace);
    /// Makes a scalar an indexed array.
    bool assignElement(Variable& variable, const ElementKey& key, std::string_view value,
                       AssignMode mode = AssignMode::Replace);
    bool assignElement(Variable& variable, const ElementKey& key, std::int64_t number);
    /// The shell's own way: ignores readonly and other attributes.
    void force(Name name, std::string_view value);
    void forceArray(Variable& variable, Args values);
    /// Replaces `name` with an indexed array of `values`.
    bool assignArray(Name name, Args values);

    // Declaring.

    /// Follows namerefs, and creates an unset global if there is none.
    Variable* obtain(Name name);
    /// Neither follows a nameref.
    Variable& obtainItself(Name name);
    Variable& obtainGlobal(Name name);
    /// The running function's own variable of that name, created unset if need be. `inherit` is `local -I`.
    Variable* obtainLocal(Name name, bool inherit = false);
    /// Not for kIndexed and kAssociative.
    void setAttributes(Variable& variable, Attributes on, Attributes off = 0);
    /// Keeps a scalar's value as element 0. False, without a message, if it is an array of the other kind.
    bool makeArray(Variable& variable, Attributes kind);
    /// Empties an array, and counts as giving it a value.
    void clearArray(Variable& variable);
    /// Prints "readonly variable" if it is.
    bool checkWritable(const Variable& variable);

    /// Removes this very variable by bash's rules for scopes. The caller checks readonly and kNoUnset.
    void unset(Variable& variable);
    void unsetElement(Variable& variable, const ElementKey& key);
    /// Removes the innermost variable of that name, if any, whatever its attributes.
    void unset(std::string_view name);

    // Scopes.

    struct Scope {
        ScopeKind kind = ScopeKind::Global;
        /// Empty for the global scope.
        std::vector<Variable*> variables;
    };
    void pushScope(ScopeKind kind);
    void popScope();
    std::size_t scopeCount() const { return scopeCount_; }
    const Scope& scope(std::size_t index) const { return scopes_[index]; }
    /// The index of the running function's scope, or 0.
    std::size_t functionScope() const;
    /// A function's prefix assignments share its scope.
    void turnScopeIntoFunction() { scopes_[scopeCount_ - 1].kind = ScopeKind::Function; }
    /// Takes the innermost scope's variables out of sight, until they are given to `reveal`.
    std::vector<Variable*> hideInnermostScope();
    void reveal(const std::vector<Variable*>& hidden);
    /// An exported variable in the innermost scope.
    bool assignTemporary(Name name, std::string_view value, AssignMode mode);

    // The environment.

    /// Imports variables; what is no variable is passed on to commands untouched.
    void importEnvironment(char* const* entries);
    /// Valid until a variable changes. `program` becomes `_`. One that replaces a shell gets SHLVL less one.
    char* const* environment(std::string_view program = {}, bool replacesShell = false);
    void environmentChanged() { environmentStale_ = true; }

    /// Runs `handler` whenever the variable seen under `name` is assigned, unset, or goes out of scope.
    void onChange(std::string_view name, std::function<void()> handler);
    Variable& defineDynamic(std::string_view name, const DynamicBehavior& behavior, Attributes attributes = 0);

    /// Whether a plain store into `variable.scalar` is all that assigning to it takes.
    bool isPlain(const Variable& variable) const {
        return !variable.has(kNotPlain) && !everyChangeMatters_ && variable.scope >= floor_;
    }

    /// Call when allexport or the observer changes.
    void setEveryChangeMatters(bool matters) { everyChangeMatters_ = matters; }

    /// Until endIsolation, changes to the variables that exist now are either journalled and then undone, or make
    /// the shell fork first. This is what lets a command substitution run in the shell's own process.
    struct Isolation {
        std::uint32_t floor;
        std::size_t journalSize, journalStart;
    };
    Isolation beginIsolation();
    void endIsolation(const Isolation& outer);
    /// For the child, once it has forked.
    void dropIsolation();

private:
    static constexpr Attributes kNotPlain = ~(attribute::kLocal | attribute::kTrace | attribute::kImported);

    struct Slot {
        Variable* top = nullptr;
        bool hooked = false;
        bool everExported = false;
    };
    struct JournalEntry {
        Variable* variable;
        Attributes attributes;
        Scalar scalar;
        bool created;
    };

    Slot& slotOf(Name name);
    Variable* findIndirect(Name name);
    Variable& create(Name name, std::size_t scope, Attributes attributes);
    void unlink(Variable& variable);
    void recycle(Variable& variable);
    void propagate(Variable& temporary);
    void inheritValue(Variable& local, const Variable& outer);
    void beforeChange(Variable& variable, bool undoable = false);
    void afterAssignment(Variable& variable, std::string_view subscript);
    void notify(Name name, Attributes attributes, std::string_view subscript, VariableChange change);
    void store(const Variable& variable, Scalar& place, std::string_view value, AssignMode mode);
    bool assignReference(const Reference& reference, std::string_view value, AssignMode mode, bool alreadyExpanded);
    bool assignNumberWithCare(Name name, std::int64_t number);
    void rebuildEnvironment();

    State& state_;
    std::vector<Slot> slots_;
    /// Entries from scopeCount_ on are spare, and keep their capacity.
    std::vector<Scope> scopes_;
    std::size_t scopeCount_ = 1;
    std::deque<Variable> storage_;
    std::vector<Variable*> spare_;
    std::vector<std::pair<Name, std::function<void()>>> handlers_;
    bool everyChangeMatters_ = false;

    std::uint32_t floor_ = 0;
    std::vector<JournalEntry> journal_;
    std::size_t journalStart_ = 0;

    std::vector<Name> exportedNames_;
    std::vector<const char*> foreignEntries_;
    std::string environmentBytes_;
    std::string programEntry_;
    std::string levelEntry_;
    std::vector<char*> environment_;
    bool environmentStale_ = true;
};

} // namespace nacre
