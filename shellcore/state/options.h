#pragma once

#include <array>
#include <span>
#include <string_view>

namespace nacre {

enum class Option : unsigned char {
    AllExport,
    BraceExpand,
    Emacs,
    ErrExit,
    ErrTrace,
    FuncTrace,
    HashAll,
    HistExpand,
    History,
    IgnoreEof,
    InteractiveComments,
    Keyword,
    Monitor,
    NoClobber,
    NoExec,
    NoGlob,
    NoLog,
    Notify,
    NoUnset,
    OneCmd,
    Physical,
    PipeFail,
    Posix,
    Privileged,
    Verbose,
    Vi,
    XTrace,
    AutoCd,
    AssocExpandOnce,
    CdableVars,
    CdSpell,
    CheckHash,
    CheckJobs,
    CheckWinSize,
    CmdHist,
    Compat31,
    Compat32,
    Compat40,
    Compat41,
    Compat42,
    Compat43,
    Compat44,
    CompleteFullQuote,
    DirExpand,
    DirSpell,
    DotGlob,
    ExecFail,
    ExpandAliases,
    ExtDebug,
    ExtGlob,
    ExtQuote,
    FailGlob,
    ForceFignore,
    GlobAsciiRanges,
    GlobSkipDots,
    GlobStar,
    GnuErrFmt,
    HistAppend,
    HistReedit,
    HistVerify,
    HostComplete,
    HupOnExit,
    InheritErrExit,
    LastPipe,
    LitHist,
    LocalVarInherit,
    LocalVarUnset,
    LoginShell,
    MailWarn,
    NoEmptyCmdCompletion,
    NoCaseGlob,
    NoCaseMatch,
    NoExpandTranslation,
    NullGlob,
    PatSubReplacement,
    ProgComp,
    ProgCompAlias,
    PromptVars,
    RestrictedShell,
    ShiftVerbose,
    SourcePath,
    VarRedirClose,
    XpgEcho,
    Count
};

struct OptionName {
    std::string_view name;
    Option option;
    char letter = 0;
};

/// In the order in which `set -o` and `shopt` list them.
std::span<const OptionName> setOptionNames();
std::span<const OptionName> shoptOptionNames();
const OptionName* findOption(std::span<const OptionName> names, std::string_view name);
const OptionName* findOptionLetter(char letter);

/// The bare flags. State::setOption also brings about their side effects.
class Options {
public:
    Options();
    bool operator[](Option option) const { return flags_[static_cast<std::size_t>(option)]; }
    bool& operator[](Option option) { return flags_[static_cast<std::size_t>(option)]; }

private:
    std::array<bool, static_cast<std::size_t>(Option::Count)> flags_{};
};

} // namespace nacre
