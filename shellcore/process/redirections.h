#pragma once

#include "shellcore/state/state.h"

namespace nacre {

class Expander;

/// Applies redirections, and undoes them at the end of the scope.
class Redirections {
public:
    Redirections(State& state, Expander& expander) : state_(state), expander_(expander) {}
    ~Redirections() { undo(); }
    Redirections(const Redirections&) = delete;
    Redirections& operator=(const Redirections&) = delete;

    /// False after a message; those before the failure stay applied.
    bool apply(std::span<const Redirection> redirections);
    /// Makes `descriptor` a copy of `from`, which is closed.
    bool replace(int descriptor, int from);
    void undo() {
        if (saved_ > 0) {
            release(true);
        }
    }
    /// Makes them last, as `exec` does. Later ones are not undone either.
    void keep();

    /// Says that these belong to the call of a function or builtin.
    void markAsCall() const;
    /// For a shell that is ending: undoes the innermost such call's, and all that were made inside it.
    static void leaveInnermostCall(State& state, Expander& expander);
    /// For a new subshell: closes the copies that enclosing scopes hold, which will never be restored there.
    static void forgetEnclosing();

private:
    bool applyOne(const Redirection& redirection);
    bool open(const Redirection& redirection, int descriptor, const std::string& path, RedirectionKind kind);
    bool duplicate(const Redirection& redirection, int descriptor, const std::string& word);
    bool close(const Redirection& redirection, int descriptor);
    bool provideText(const Redirection& redirection, int descriptor);
    /// Moves a new descriptor to its number, or to a free one for `{name}>`.
    bool install(const Redirection& redirection, int opened, DescriptorChange change);
    bool fail(std::string_view subject, int error);
    void report(const Redirection& redirection, const DescriptorChange& change) const;
    bool save(int descriptor, bool knownClosed = false);
    void release(bool restore);

    State& state_;
    Expander& expander_;
    std::size_t saved_ = 0;
    bool lasting_ = false;
};

bool redirectsInput(std::span<const Redirection> redirections);
/// Whether expanding the targets might change the shell, so that a program's redirections need a real child.
bool redirectionsHaveEffects(std::span<const Redirection> redirections);

} // namespace nacre
