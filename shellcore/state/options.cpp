#include "shellcore/state/options.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr OptionName kSetOptions[] = {
    {"allexport", Option::AllExport, 'a'},
    {"braceexpand", Option::BraceExpand, 'B'},
    {"emacs", Option::Emacs},
    {"errexit", Option::ErrExit, 'e'},
    {"errtrace", Option::ErrTrace, 'E'},
    {"functrace", Option::FuncTrace, 'T'},
    {"hashall", Option::HashAll, 'h'},
    {"histexpand", Option::HistExpand, 'H'},
    {"history", Option::History},
    {"ignoreeof", Option::IgnoreEof},
    {"interactive-comments", Option::InteractiveComments},
    {"keyword", Option::Keyword, 'k'},
    {"monitor", Option::Monitor, 'm'},
    {"noclobber", Option::NoClobber, 'C'},
    {"noexec", Option::NoExec, 'n'},
    {"noglob", Option::NoGlob, 'f'},
    {"nolog", Option::NoLog},
    {"notify", Option::Notify, 'b'},
    {"nounset", Option::NoUnset, 'u'},
    {"onecmd", Option::OneCmd, 't'},
    {"physical", Option::Physical, 'P'},
    {"pipefail", Option::PipeFail},
    {"posix", Option::Posix},
    {"privileged", Option::Privileged, 'p'},
    {"verbose", Option::Verbose, 'v'},
    {"vi", Option::Vi},
    {"xtrace", Option::XTrace, 'x'},
};

constexpr OptionName kShoptOptions[] = {
    {"autocd", Option::AutoCd},
    {"assoc_expand_once", Option::AssocExpandOnce},
    {"cdable_vars", Option::CdableVars},
    {"cdspell", Option::CdSpell},
    {"checkhash", Option::CheckHash},
    {"checkjobs", Option::CheckJobs},
    {"checkwinsize", Option::CheckWinSize},
    {"cmdhist", Option::CmdHist},
    {"compat31", Option::Compat31},
    {"compat32", Option::Compat32},
    {"compat40", Option::Compat40},
    {"compat41", Option::Compat41},
    {"compat42", Option::Compat42},
    {"compat43", Option::Compat43},
    {"compat44", Option::Compat44},
    {"complete_fullquote", Option::CompleteFullQuote},
    {"direxpand", Option::DirExpand},
    {"dirspell", Option::DirSpell},
    {"dotglob", Option::DotGlob},
    {"execfail", Option::ExecFail},
    {"expand_aliases", Option::ExpandAliases},
    {"extdebug", Option::ExtDebug},
    {"extglob", Option::ExtGlob},
    {"extquote", Option::ExtQuote},
    {"failglob", Option::FailGlob},
    {"force_fignore", Option::ForceFignore},
    {"globasciiranges", Option::GlobAsciiRanges},
    {"globskipdots", Option::GlobSkipDots},
    {"globstar", Option::GlobStar},
    {"gnu_errfmt", Option::GnuErrFmt},
    {"histappend", Option::HistAppend},
    {"histreedit", Option::HistReedit},
    {"histverify", Option::HistVerify},
    {"hostcomplete", Option::HostComplete},
    {"huponexit", Option::HupOnExit},
    {"inherit_errexit", Option::InheritErrExit},
    {"interactive_comments", Option::InteractiveComments},
    {"lastpipe", Option::LastPipe},
    {"lithist", Option::LitHist},
    {"localvar_inherit", Option::LocalVarInherit},
    {"localvar_unset", Option::LocalVarUnset},
    {"login_shell", Option::LoginShell},
    {"mailwarn", Option::MailWarn},
    {"no_empty_cmd_completion", Option::NoEmptyCmdCompletion},
    {"nocaseglob", Option::NoCaseGlob},
    {"nocasematch", Option::NoCaseMatch},
    {"noexpand_translation", Option::NoExpandTranslation},
    {"nullglob", Option::NullGlob},
    {"patsub_replacement", Option::PatSubReplacement},
    {"progcomp", Option::ProgComp},
    {"progcomp_alias", Option::ProgCompAlias},
    {"promptvars", Option::PromptVars},
    {"restricted_shell", Option::RestrictedShell},
    {"shift_verbose", Option::ShiftVerbose},
    {"sourcepath", Option::SourcePath},
    {"varredir_close", Option::VarRedirClose},
    {"xpg_echo", Option::XpgEcho},
};

} // namespace

std::span<const OptionName> setOptionNames() {
    return kSetOptions;
}

std::span<const OptionName> shoptOptionNames() {
    return kShoptOptions;
}

const OptionName* findOption(std::span<const OptionName> names, std::string_view name) {
    const auto found = std::ranges::find(names, name, &OptionName::name);
    return found == names.end() ? nullptr : &*found;
}

const OptionName* findOptionLetter(char letter) {
    const auto* found = std::ranges::find(kSetOptions, letter, &OptionName::letter);
    return letter == 0 || found == std::end(kSetOptions) ? nullptr : found;
}

Options::Options() {
    using enum Option;
    for (const Option option :
         {BraceExpand, HashAll, CheckWinSize, CmdHist, CompleteFullQuote, ExtQuote, ForceFignore, GlobAsciiRanges,
          GlobSkipDots, HostComplete, InteractiveComments, PatSubReplacement, ProgComp, PromptVars, SourcePath}) {
        (*this)[option] = true;
    }
}

} // namespace nacre
