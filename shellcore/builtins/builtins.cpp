#include "shellcore/builtins/builtins.h"

#include "shellcore/builtins/control.h"
#include "shellcore/builtins/printf_conversions.h"
#include "shellcore/exec/shell.h"

namespace nacre {
namespace {

int builtinTrue(Shell& /*shell*/, Args /*args*/) {
    return 0;
}

int builtinFalse(Shell& /*shell*/, Args /*args*/) {
    return 1;
}

constexpr unsigned kInlineOnly = Builtin::kInline;
constexpr unsigned kInlineSpecial = Builtin::kInline | Builtin::kSpecial;
constexpr unsigned kInlineDeclaration = Builtin::kInline | Builtin::kDeclaration;

constexpr Builtin kStandardBuiltins[] = {
    {".", builtinSource, kInlineSpecial},
    {":", builtinTrue, kInlineSpecial},
    {"[", builtinBracket, kInlineOnly},
    {"alias", builtinAlias, Builtin::kDeclaration},
    {"break", builtinBreak, kInlineSpecial},
    {"builtin", builtinBuiltin, kInlineOnly},
    {"caller", builtinCaller, kInlineOnly},
    {"cd", builtinCd},
    {"command", builtinCommand, kInlineOnly},
    {"continue", builtinContinue, kInlineSpecial},
    {"declare", builtinDeclare, kInlineDeclaration},
    {"dirs", builtinDirs},
    {"echo", builtinEcho, kInlineOnly},
    {"enable", builtinEnable},
    {"eval", builtinEval, kInlineSpecial},
    {"exec", builtinExec, Builtin::kSpecial},
    {"exit", builtinExit, kInlineSpecial},
    {"export", builtinExport, kInlineDeclaration | Builtin::kSpecial},
    {"false", builtinFalse, kInlineOnly},
    {"getopts", builtinGetopts},
    {"hash", builtinHash},
    {"help", builtinHelp, kInlineOnly},
    {"let", builtinLet, kInlineOnly},
    {"local", builtinLocal, kInlineDeclaration},
    {"logout", builtinExit, kInlineOnly},
    {"mapfile", builtinMapfile, kInlineOnly},
    {"popd", builtinPopd},
    {"printf", builtinPrintf, kInlineOnly},
    {"pushd", builtinPushd},
    {"pwd", builtinPwd, kInlineOnly},
    {"read", builtinRead, kInlineOnly | Builtin::kTakesText},
    {"readarray", builtinMapfile, kInlineOnly},
    {"readonly", builtinReadonly, kInlineDeclaration | Builtin::kSpecial},
    {"return", builtinReturn, kInlineSpecial},
    {"set", builtinSet, kInlineSpecial},
    {"shift", builtinShift, kInlineSpecial},
    {"shopt", builtinShopt, kInlineOnly},
    {"source", builtinSource, kInlineSpecial},
    {"test", builtinTest, kInlineOnly},
    {"times", builtinTimes, Builtin::kSpecial},
    {"true", builtinTrue, kInlineOnly},
    {"type", builtinType, kInlineOnly},
    {"typeset", builtinDeclare, kInlineDeclaration},
    {"ulimit", builtinUlimit},
    {"umask", builtinUmask},
    {"unalias", builtinUnalias},
    {"unset", builtinUnset, kInlineSpecial},
};

} // namespace

void registerBuiltins(Shell& shell) {
    noteShellStartTime();
    shell.builtins.add(kStandardBuiltins);
}

} // namespace nacre
