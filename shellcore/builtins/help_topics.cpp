#include "shellcore/builtins/help_topics.h"

namespace nacre {
namespace {

// The usage lines are bash's, since they appear in error messages.
constexpr HelpTopic kHelpTopics[] = {
    {"%", "job_spec [&]",
     R"(Bring a job back.
A job's name used as a command acts as `fg' does, or as `bg' does when `&'
follows it.)"},
    {"(( ... ))", "(( expression ))",
     R"(Test an arithmetic expression.
Succeeds unless the value is 0. See `help let' for the operators.)"},
    {".", ". filename [arguments]",
     R"(Run a file's commands in this shell.
Another name for `source'.)"},
    {":", ":",
     R"(Do nothing, successfully.
Its arguments are still expanded and its redirections made.)"},
    {"[", "[ arg... ]",
     R"(Test a condition.
The same as `test', with a closing `]' as the last argument.)"},
    {"[[ ... ]]", "[[ expression ]]",
     R"(Test a condition without splitting or globbing its words.
Takes the operators of `test', joined by && and ||, negated by ! and grouped
by parentheses. Numbers may be arithmetic expressions. In addition:
  A == PATTERN   A matches the pattern; quoted parts are literal (also !=)
  A =~ REGEX     A matches the extended regular expression; the match and its
                 groups go to BASH_REMATCH
  A < B, A > B   the order of the current locale)"},
    {"alias", "alias [-p] [name[=value] ... ]",
     R"(Define or show aliases.
NAME=VALUE makes VALUE replace NAME at the start of a command. If VALUE ends
in a blank, the next word is looked up too. A bare NAME shows that alias.
  -p   show all aliases, which is also the default
Scripts expand aliases only after `shopt -s expand_aliases'.)"},
    {"bg", "bg [job_spec ...]",
     R"(Let stopped jobs go on in the background.
The default is the current job. Needs job control.)"},
    {"bind",
     "bind [-lpsvPSVX] [-m keymap] [-f filename] [-q name] [-u name] [-r keyseq] [-x keyseq:shell-command] "
     "[keyseq:readline-function or readline-command]",
     R"(Show or change the line editor's keys and settings.
An argument is read like a line of ~/.inputrc.
  -m KEYMAP     work on this keymap (emacs, vi-insert, vi-command, ...)
  -l            list the editing functions
  -P, -p        list the keys of each function (-p: as input)
  -S, -s        list the macros (-s: as input)
  -V, -v        list the settings (-v: as input)
  -q NAME       show which keys run a function
  -u NAME       unbind them
  -r KEYS       unbind a key sequence
  -f FILE       read bindings from a file
  -x KEYS:CMD   make keys run a shell command
  -X            list those bindings)"},
    {"break", "break [n]",
     R"(Leave a loop.
With N, leaves that many enclosing loops.)"},
    {"builtin", "builtin [shell-builtin [arg ...]]",
     R"(Run a builtin even if a function has its name.
This lets a function called `cd' use the real one.)"},
    {"caller", "caller [expr]",
     R"(Show where the running function or sourced file was called.
Prints the line and the file. With a number, goes that many calls further out
and also prints the function's name; fails when there are no more.)"},
    {"case", "case WORD in [PATTERN [| PATTERN]...) COMMANDS ;;]... esac",
     R"(Choose commands by pattern.
Runs the COMMANDS of the first PATTERN that WORD matches. A clause that ends
in ;& also runs the next one, and one that ends in ;;& goes on matching.)"},
    {"cd", "cd [-L|[-P [-e]] [-@]] [dir]",
     R"(Change the working directory.
The default is $HOME, and `-' means $OLDPWD. A relative DIR that does not start
with . or .. is looked for in each directory of CDPATH.
  -L   keep symbolic links in the path, so that `..' goes back (the default)
  -P   resolve symbolic links first
  -e   with -P, fail if the new directory's name cannot be found
-@ is not available on Linux. See also the options cdable_vars and cdspell.)"},
    {"command", "command [-pVv] command [arg ...]",
     R"(Run a builtin or program, passing over functions; or describe a command.
  -p   search a standard PATH
  -v   print the word or path that would run
  -V   say it in a sentence)"},
    {"compgen",
     "compgen [-abcdefgjksuv] [-o option] [-A action] [-G globpat] [-W wordlist] [-F function] [-C command] [-X "
     "filterpat] [-P prefix] [-S suffix] [word]",
     R"(Print possible completions.
Takes the options of `complete', and prints the candidates that start with WORD.)"},
    {"complete",
     "complete [-abcdefgjksuv] [-pr] [-DEI] [-o option] [-A action] [-G globpat] [-W wordlist] [-F function] [-C "
     "command] [-X filterpat] [-P prefix] [-S suffix] [name ...]",
     R"(Say how a command's arguments are completed.
  -p, -r       show or remove the rules
  -D, -E, -I   the rule for other commands, an empty line or the first word
  -A ACTION    a kind of name: file, directory, command, variable, user, ...
  -W LIST      these words
  -G PATTERN   the files that match
  -F FUNCTION  what the function leaves in COMPREPLY
  -C COMMAND   the lines that the command prints
  -X PATTERN   drop the candidates that match
  -P, -S TEXT  add a prefix or suffix
  -o OPTION    bashdefault, default, dirnames, filenames, noquote, nosort,
               nospace or plusdirs)"},
    {"compopt", "compopt [-o|+o option] [-DEI] [name ...]",
     R"(Change the -o options of completion rules.
-o turns one on and +o off. Without a NAME it affects the completion under way.)"},
    {"continue", "continue [n]",
     R"(Start a loop's next round.
With N, that of the Nth enclosing loop.)"},
    {"coproc", "coproc [NAME] command [redirections]",
     R"(Run a command in the background, with pipes to and from it.
Read from descriptor ${NAME[0]} and write to ${NAME[1]}; NAME_PID is its
process. NAME is COPROC unless the command is a compound one and names another.)"},
    {"declare", "declare [-aAfFgiIlnrtux] [name[=value] ...] or declare -p [-aAfFilnrtux] [name ...]",
     R"(Give variables attributes and values, or show them.
In a function the variables are local. `+' in place of `-' removes an attribute.
  -a, -A   an indexed or associative array
  -i       assignments are evaluated as arithmetic
  -l, -u   values are made lower or upper case
  -n       a reference to the variable that its value names
  -r       read-only
  -x       exported to commands
  -t       a function inherits the DEBUG and RETURN traps
  -g       global, even in a function
  -I       a local starts as a copy of the variable that it hides
  -p       print the declarations
  -f, -F   functions rather than variables (-F: only their names))"},
    {"dirs", "dirs [-clpv] [+N] [-N]",
     R"(Show the directory stack.
  -c       empty it
  -l       write the home directory out, not as ~
  -p       one entry on each line
  -v       the same, numbered
  +N, -N   only the Nth entry from the top or bottom, counting from 0)"},
    {"disown", "disown [-h] [-ar] [jobspec ... | pid ...]",
     R"(Take jobs out of the job table.
  -a   all jobs
  -r   only running ones
  -h   keep them, but do not pass SIGHUP on to them)"},
    {"echo", "echo [-neE] [arg ...]",
     R"(Print the arguments, with spaces between them and a newline after.
  -n   leave the newline out
  -e   decode backslash escapes
  -E   do not (the default, unless xpg_echo is set)
The escapes are \a \b \e \f \n \r \t \v \\, \0NNN (octal), \xHH (hexadecimal),
\uHHHH and \UHHHHHHHH (Unicode), and \c, which ends the output.)"},
    {"enable", "enable [-a] [-dnps] [-f filename] [name ...]",
     R"(Turn builtins on and off.
With one turned off, its name finds a program on PATH. Without a NAME it lists.
  -n   turn off, or list those that are off
  -a   list all
  -s   list only POSIX's special builtins
  -p   list
Nacre does not load builtins from libraries, so -f and -d always fail.)"},
    {"eval", "eval [arg ...]",
     R"(Run the arguments as shell code.
They are joined with spaces first. The status is that of the code.)"},
    {"exec", "exec [-cl] [-a name] [command [argument ...]] [redirection ...]",
     R"(Replace the shell with a program.
Without one, the redirections stay in force for this shell.
  -a NAME   the program's $0
  -c        an empty environment
  -l        put a dash before $0, as for a login shell
If it fails, a script ends unless the option execfail is set.)"},
    {"exit", "exit [n]",
     R"(End the shell.
The status is N, or that of the last command.)"},
    {"export", "export [-fn] [name[=value] ...] or export -p",
     R"(Pass variables on to the commands that the shell runs.
  -f   functions rather than variables
  -n   stop exporting them
  -p   list what is exported)"},
    {"false", "false", "Fail."},
    {"fc", "fc [-e ename] [-lnr] [first] [last] or fc -s [pat=rep] [command]",
     R"(List, edit or repeat commands from the history.
FIRST and LAST are numbers, or the start of a command.
  -e EDITOR   the default is $FCEDIT, $EDITOR or vi
  -l          list them
  -n          without numbers
  -r          newest first
  -s          run one again, with PAT replaced by REP)"},
    {"fg", "fg [job_spec]",
     R"(Bring a job to the foreground.
The default is the current job. The status is the job's.)"},
    {"for", "for NAME [in WORDS ... ] ; do COMMANDS; done",
     R"(Run commands once for each word.
NAME holds the word. Without `in', the words are "$@".)"},
    {"for ((", "for (( exp1; exp2; exp3 )); do COMMANDS; done",
     R"(Loop under arithmetic control.
Evaluates EXP1, then runs COMMANDS and evaluates EXP3 for as long as EXP2 is
not 0. An expression that is left out counts as 1.)"},
    {"function", "function name { COMMANDS ; } or name () { COMMANDS ; }",
     R"(Define a function.
It is called like a command; its arguments are $1, $2 and so on, and FUNCNAME
holds its name. See also `local' and `return'.)"},
    {"getopts", "getopts optstring name [arg ...]",
     R"(Read the next option from a script's arguments.
OPTSTRING lists the letters, with a colon after each that takes a value. The
letter goes to NAME, its value to OPTARG, and the next word's number to OPTIND.
It fails when the options are used up.

A bad option sets NAME to ? and prints a message, unless OPTERR is 0. If
OPTSTRING starts with a colon there is no message: OPTARG gets the letter, and
NAME is ? for an unknown option and : for a missing value.)"},
    {"hash", "hash [-lr] [-p pathname] [-dt] [name ...]",
     R"(Show or change the remembered places of programs.
Each NAME is looked up on PATH and remembered.
  -r        forget all
  -d        forget these
  -p PATH   remember this place
  -t        print the place
  -l        print as commands)"},
    {"help", "help [-dms] [pattern ...]",
     R"(Explain builtins and keywords.
PATTERN is a name, the start of one, or a glob. Without one, it lists them all.
  -d   only the summary
  -s   only the usage
  -m   laid out as a manual page)"},
    {"history", "history [-c] [-d offset] [n] or history -anrw [filename] or history -ps arg [arg...]",
     R"(Show or change the command history.
With N, shows only the last N entries, with times if HISTTIMEFORMAT is set.
  -c       clear it
  -d N     delete an entry, or a range START-END
  -a       append this session's new entries to the file
  -n       read the entries that others have added to it
  -r, -w   read or write all of it
  -p       print the arguments after history expansion
  -s       add the arguments as an entry
The file is $HISTFILE unless another is given.)"},
    {"if", "if COMMANDS; then COMMANDS; [ elif COMMANDS; then COMMANDS; ]... [ else COMMANDS; ] fi",
     R"(Run commands on a condition.
Runs the `then' part after the first list that succeeds, or else the `else' part.)"},
    {"jobs", "jobs [-lnprs] [jobspec ...] or jobs -x command [args]",
     R"(List the jobs.
  -l       with process ids
  -p       only process ids
  -n       only those that changed since they were last reported
  -r, -s   only running or stopped ones
  -x       run COMMAND, with job names replaced by process group ids)"},
    {"kill", "kill [-s sigspec | -n signum | -sigspec] pid | jobspec ... or kill -l [sigspec]",
     R"(Send a signal to processes or jobs.
The default is TERM.
  -s NAME, -n NUMBER   the signal
  -l, -L               list signals, or convert between names and numbers)"},
    {"let", "let arg [arg ...]",
     R"(Evaluate arithmetic.
Succeeds unless the last value is 0. Numbers are 64-bit integers, written as
10, 012, 0xa or 2#1010; variables need no $. From tightest to loosest:
  x++ x--   ++x --x - + ! ~   **   * / %   + -   << >>   < <= > >=   == !=
  &   ^   |   &&   ||   ?:   = *= /= %= += -= <<= >>= &= ^= |=   ,)"},
    {"local", "local [option] name[=value] ...",
     R"(Make variables that last until the function returns.
The functions that it calls see them too. Takes the options of `declare'.
`local -' restores the `set' options on return.)"},
    {"logout", "logout [n]",
     R"(End a login shell.
The status is N, or that of the last command.)"},
    {"mapfile", "mapfile [-d delim] [-n count] [-O origin] [-s count] [-t] [-u fd] [-C callback] [-c quantum] [array]",
     R"(Read lines into an indexed array.
The default array is MAPFILE.
  -t        drop each line's delimiter
  -d CHAR   the delimiter; '' means NUL
  -n COUNT  read at most this many
  -s COUNT  skip this many first
  -O INDEX  start here, and keep the other elements
  -u FD     read from this descriptor
  -C CODE   run it, with the index and the line, before every 5000th is stored
  -c COUNT  in place of 5000)"},
    {"popd", "popd [-n] [+N | -N]",
     R"(Take an entry off the directory stack.
Removes the top one, and changes to the next.
  -n       do not change directory
  +N, -N   remove the Nth from the top or bottom, counting from 0)"},
    {"printf", "printf [-v var] format [arguments]",
     R"(Print arguments by a format.
The format is used again while arguments remain. It takes backslash escapes,
and C's conversions (c s d i o u x X e E f F g G a A) with flags, width and
precision. A number may be given as 'c, the code of a character. Also:
  %b        the argument with its backslash escapes decoded
  %q        the argument quoted for the shell
  %Q        the same, but cut to the precision first
  %(FMT)T   seconds since 1970 as a date; -1 is now, -2 the shell's start
  -v VAR    assign the result instead of printing it)"},
    {"pushd", "pushd [-n] [+N | -N | dir]",
     R"(Change directory, and remember the old one.
Without an argument, swaps the top two entries of the stack.
  -n       do not change directory
  +N, -N   rotate the Nth from the top or bottom to the top, counting from 0)"},
    {"pwd", "pwd [-LP]",
     R"(Print the working directory.
  -L   as it was reached (the default)
  -P   with symbolic links resolved)"},
    {"read",
     "read [-ers] [-a array] [-d delim] [-i text] [-n nchars] [-N nchars] [-p prompt] [-t timeout] [-u fd] [name ...]",
     R"(Read a line into variables.
The line is split at the characters of IFS, and the last NAME gets what is left.
Without a NAME, REPLY gets all of it. Fails at the end of input.
  -r        backslashes are ordinary characters
  -a ARRAY  put the fields in an array
  -d CHAR   stop at this, not at a newline; '' means NUL
  -n COUNT  stop after this many characters
  -N COUNT  read exactly this many, and do not split them
  -t SECS   give up, with a status above 128; 0 only asks whether input waits
  -u FD     read from this descriptor
On a terminal:
  -p TEXT   show a prompt
  -s        do not echo
  -e        use the line editor
  -i TEXT   with -e, start with this text)"},
    {"readarray",
     "readarray [-d delim] [-n count] [-O origin] [-s count] [-t] [-u fd] [-C callback] [-c quantum] [array]",
     R"(Read lines into an indexed array.
Another name for `mapfile'.)"},
    {"readonly", "readonly [-aAf] [name[=value] ...] or readonly -p",
     R"(Protect variables from being changed or unset.
  -a, -A   indexed or associative arrays
  -f       functions rather than variables
  -p       list what is protected)"},
    {"return", "return [n]",
     R"(Leave a function or sourced file.
The status is N, or that of the last command.)"},
    {"select", "select NAME [in WORDS ... ;] do COMMANDS; done",
     R"(Offer a numbered menu, again and again.
Prompts with PS3, puts the answer in REPLY and the chosen word in NAME, and
runs COMMANDS. Ends at `break' or the end of input.)"},
    {"set", "set [-abefhkmnptuvxBCEHPT] [-o option-name] [--] [-] [arg ...]",
     R"(Change shell options or the positional parameters.
`-' turns an option on and `+' off. `set -o' lists them, and a bare `set' lists
variables and functions. Other arguments, and all after `--', become $1, $2, ...
  -a  allexport     export each variable that is assigned
  -b  notify        report finished jobs at once
  -e  errexit       exit when a command fails and nothing tests it
  -f  noglob        do not expand file name patterns
  -h  hashall       remember where programs are
  -k  keyword       take assignments from anywhere in a command
  -m  monitor       job control
  -n  noexec        read commands without running them
  -p  privileged    keep a setuid identity, and distrust the environment
  -t  onecmd        exit after one command
  -u  nounset       using an unset variable is an error
  -v  verbose       print input as it is read
  -x  xtrace        print commands as they run
  -B  braceexpand   expand {a,b}
  -C  noclobber     > does not overwrite files
  -E  errtrace      functions and subshells inherit the ERR trap
  -H  histexpand    expand ! from the history
  -P  physical      cd resolves symbolic links
  -T  functrace     functions and subshells inherit DEBUG and RETURN traps
Only by name, after -o:
  emacs, vi              the style of line editing
  history                keep a history
  ignoreeof              Ctrl+D does not end the shell
  interactive-comments   # starts a comment at the prompt
  nolog                  has no effect
  pipefail               a pipeline fails if any of its commands does
  posix                  follow POSIX where bash differs)"},
    {"shift", "shift [n]",
     R"(Drop the first positional parameters.
Drops N, or one. Fails if there are fewer.)"},
    {"shopt", "shopt [-pqsu] [-o] [optname ...]",
     R"(Show or change further shell options.
With only names, shows them, and succeeds if all are on.
  -s, -u   turn on or off; without names, list those that are
  -p       print as commands
  -q       print nothing
  -o       the options of `set -o')"},
    {"source", "source filename [arguments]",
     R"(Run a file's commands in this shell.
A name without a slash is looked for on PATH, then in the working directory.
ARGUMENTS are its positional parameters.)"},
    {"suspend", "suspend [-f]",
     R"(Stop this shell until it gets SIGCONT.
  -f   even a login shell, or one without job control)"},
    {"test", "test [expr]",
     R"(Test a condition.
The status is 0 if it holds, 1 if not, and 2 after a mistake.
Files:
  -e, -a exists   -f regular   -d directory   -L, -h symbolic link
  -b block device   -c character device   -p named pipe   -S socket
  -r readable   -w writable   -x executable   -s not empty
  -u setuid   -g setgid   -k sticky   -O yours   -G your group's
  -N changed since it was read   -t FD is a terminal
  A -nt B newer   A -ot B older   A -ef B the same file
Strings:
  -z empty   -n not empty (also a lone string)   =  !=  <  >
Numbers:
  -eq  -ne  -lt  -le  -gt  -ge
The shell:
  -v the variable is set   -R it is a nameref   -o the option is on
Combine them with ! (not), -a (and), -o (or) and quoted parentheses.)"},
    {"time", "time [-p] pipeline",
     R"(Report how long a pipeline takes.
Prints real, user and system time to standard error, as TIMEFORMAT says.
  -p   in POSIX's format)"},
    {"times", "times",
     R"(Print the processor time used so far.
User and system time: the shell's on one line, its children's on the next.)"},
    {"trap", "trap [-lp] [[arg] signal_spec ...]",
     R"(Run code when a signal or event comes.
ARG is the code; '' ignores the signal and `-' restores its default. The events:
  EXIT     the shell ends
  ERR      a command fails, where `set -e' would exit
  DEBUG    before each simple command
  RETURN   a function or sourced file ends
Options:
  -l   list the signals
  -p   print the traps, which is also the default)"},
    {"true", "true", "Succeed."},
    {"type", "type [-afptP] name [name ...]",
     R"(Say what a name would run.
  -a   everything of that name, not only the first
  -f   pass over functions
  -t   one word: alias, keyword, function, builtin or file
  -p   the path, if it is a file
  -P   the path on PATH, whatever else has the name)"},
    {"typeset", "typeset [-aAfFgiIlnrtux] name[=value] ... or typeset -p [-aAfFilnrtux] [name ...]",
     R"(Give variables attributes and values, or show them.
Another name for `declare'.)"},
    {"ulimit", "ulimit [-SHabcdefiklmnpqrstuvxPRT] [limit]",
     R"(Show or limit the resources of this shell and what it runs.
LIMIT is a number, `unlimited', `soft' or `hard'. The default resource is -f.
  -S, -H   only the soft or the hard limit
  -a       show all, with their units
  -c core size   -d data size   -f file size   -s stack size
  -l locked memory   -m resident memory   -v virtual memory
  -n open files   -u processes   -x file locks   -i pending signals
  -p pipe size   -q message queues   -t processor time
  -e priority   -r real-time priority   -R real-time run without blocking
-b, -k, -P and -T are not available on Linux.)"},
    {"umask", "umask [-p] [-S] [mode]",
     R"(Show or set the permissions that new files do not get.
MODE is octal, or says what is allowed, as in u=rwx,go=rx.
  -S   print it with letters
  -p   print it as a command)"},
    {"unalias", "unalias [-a] name [name ...]",
     R"(Remove aliases.
  -a   all of them)"},
    {"unset", "unset [-f] [-v] [-n] [name ...]",
     R"(Remove variables, array elements or functions.
Without an option, NAME is a variable, or failing that a function.
  -v   only variables
  -f   only functions
  -n   a nameref itself, not what it refers to)"},
    {"until", "until COMMANDS; do COMMANDS-2; done",
     R"(Loop until a command succeeds.
Runs COMMANDS-2 each time that COMMANDS fails.)"},
    {"variables", "variables - Names and meanings of some shell variables",
     R"(Variables that the shell uses or sets.
  BASH_VERSION   the version of bash that this shell matches
  CDPATH         where `cd' looks for directories
  GLOBIGNORE     patterns of names that globs leave out
  HISTFILE       where the history is saved
  HISTSIZE       how many commands it holds
  HOME           the home directory
  IFS            the characters at which unquoted expansions are split
  LINENO         the number of the running line
  NACRE_VERSION  this shell's own version
  OLDPWD, PWD    the previous and the current directory
  PATH           where programs are looked for
  PIPESTATUS     the status of each command in the last pipeline
  PROMPT_COMMAND run before each prompt
  PS1, PS2       the prompt, and the one for further lines
  PS4            what `set -x' puts before each command
  RANDOM         a new number from 0 to 32767 each time
  SECONDS        the time since the shell started
  TIMEFORMAT     the layout of what `time' prints
  TMOUT          seconds to wait for input)"},
    {"wait", "wait [-fn] [-p var] [id ...]",
     R"(Wait for background jobs.
An ID is a process id or a job's name, and the status is the last one's.
Without any, it waits for all and succeeds.
  -n       only until one of them ends
  -p VAR   store that one's process id
  -f       until it ends, not only stops)"},
    {"while", "while COMMANDS; do COMMANDS-2; done",
     R"(Loop while a command succeeds.
Runs COMMANDS-2 each time that COMMANDS succeeds.)"},
    {"{ ... }", "{ COMMANDS ; }",
     R"(Group commands.
They run in this shell, and can be redirected together.)"},
};

} // namespace

std::span<const HelpTopic> helpTopics() {
    return kHelpTopics;
}

} // namespace nacre
