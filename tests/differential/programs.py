"""Random programs, by family. They run only builtins, always end, and write only the file ../out."""

from words import Words

TOKENS = ["p", "p", "p", "v=1", "v=(", ";", ";", "\n", "\n", "&&", "||", "|", "(", ")", "{", "}", "if", "then", "else",
          "elif", "fi", "while", "do", "done", "for", "in", "case", "esac", ";;", "!", "[[", "]]", "((", "))", "<",
          "2>&1", "$(", "${v", "`", '"', "'", "#", "\\\n", "function", "()", "==", "-n", "<<E", "\nE\n", "&", "select"]


class Programs(Words):
    FAMILIES = ["splitting", "splitting", "assigning", "calculating", "matching", "bracing", "globbing", "documents",
                "variables", "flow", "flow", "printing", "parsing", "tracing"]

    def settings(self):
        return self.pick(*[""] * 8, "IFS=:; ", "IFS=; ", "IFS=' :'; ", "unset IFS; ", "IFS=ab; ", "set --; ",
                         "set -- ''; ", "set -u; ", "set -f; ", "set -o posix; ", "LC_ALL=C; ")

    def splitting(self):
        return f"{self.settings()}show {self.word()}"

    def assigning(self):
        return self.settings() + self.pick(
            'v=%s; show "$v"', "declare v=%s; declare -p v", "v=(%s); declare -p v", "cat <<<%s",
            "v=([2]=%s); declare -p v", "declare -A v; v[k]=%s; declare -p v", "[[ %s ]]; echo $?",
            "case %s in '') echo empty;; *' '*) echo blank;; esac", 'for v in %s; do show "$v"; done') % self.word()

    def calculating(self):
        form = self.pick("echo $((%s))", "echo $((%s))", "((%s)); echo $?", "let '%s'; echo $?", "int='%s'",
                         "echo $[%s]", 'echo "${nums[%s]}"')
        return form % self.arithmetic(self.pick(1, 2, 3)) + "\necho $n $m $z $u $int ${nums[*]} ${h[3]} ${sparse[*]}"

    def matching(self):
        subject = "'" + self.some(lambda: self.pick(*"aaabbc. *xAé"), 0, 5) + "'"
        pattern = self.pattern(2, "\\ ")
        regex = self.some(lambda: self.pick("a", "b", ".", "(a|b)", "(.*)", "c*", "[ab]+", "'.'", '"$g"', "\\.", "^", "$",
                                            "( )", "[[:alpha:]]", "a{2}", "\\ ", "x?"), 1, 3)
        return self.pick("", "", "", "shopt -s nocasematch; ") + f"v={subject}; " + self.pick(
            f"[[ $v == {pattern} ]]", f"case $v in {pattern}) echo yes;; esac",
            f'show "${{v#{pattern}}}" "${{v##{pattern}}}" "${{v%{pattern}}}" "${{v%%{pattern}}}"',
            f'show "${{v/{pattern}/-}}" "${{v//{pattern}/<&>}}" "${{v/#{pattern}/-}}" "${{v/%{pattern}/-}}"',
            f'[[ $v =~ {regex} ]]; show $? "${{BASH_REMATCH[@]}}"')

    def bracing(self):
        return "show " + self.braces()

    def globbing(self):
        options = self.some(lambda: self.pick("shopt -s dotglob; ", "shopt -s nullglob; ", "shopt -s globstar; ",
                                              "shopt -s globstar; ", "shopt -s nocaseglob; ", "shopt -s failglob; ",
                                              "GLOBIGNORE='*.c:d*/f?'; "), 0, 2)
        components = ["*", "*", "**", "?", "d*", "dir", "f?", "*.c", ".*", "[a-f]*", "sub", ".", "@(f1|dir)", "!(f*)",
                      "'d'*", "*\\ *", "$g", '"$g"', "[F]*", "?(.)h*"]
        return f"{options}show {self.some(lambda: self.pick(*components), 1, 3, '/')}{self.pick('', '', '', '/')}"

    def documents(self):
        def line():
            return self.pick("", "", "\t", " ") + self.some(lambda: self.pick(
                lambda: self.quoted_text(2), "'", '"', "\\\n", "E ", "$ ", "text"), 1, 2)

        operator = self.pick("<<E", "<<E", "<<E", "<<-E", "<<'E'", '<<-"E"', "<<\\E")
        return f"{self.settings()}cat {operator}\n{self.some(line, 1, 2, chr(10))}.\nE"

    def variables(self):
        def name():
            return self.pick("v", "v", "v", "y")

        def value():
            return self.pick("1", "2+3", "Ab", "y", "''", "'c d'")

        def assignment():
            return name() + self.pick(
                lambda: self.pick("=", "=", "+=", "[1]=", "[k]+=", "[-1]=") + value(),
                lambda: self.pick("=", "+=") + self.pick("()", "(1 2)", "([3]=a b)", "([k]=1 [j]+=2)"))

        def statement():
            flags = self.pick("", "", *[f" -{flag}" for flag in "aAilunxgr"], " +i", " +x", " +n")
            return self.pick(
                assignment, assignment, lambda: f"declare{flags} {self.pick(name, assignment)}",
                lambda: f"declare{flags} {self.pick(name, assignment)}",
                lambda: f"{self.pick('export', 'readonly', 'export -n')} {self.pick(name, assignment)}",
                lambda: f"unset {self.pick('', '', '-n ')}{name()}", lambda: f"unset '{name()}[{self.pick(*'01k@')}]'",
                lambda: f"read {self.pick('', '-a ')}{name()} <<<'4 5'", lambda: f"printf -v {name()} 6",
                lambda: f"(({name()}++))", lambda: f": ${{{name()}:=7}}", lambda: f"for {name()} in y; do :; done",
                lambda: f"{name()}={value()} eval 'declare -p v'", lambda: f'show "${{{name()}[@]}}"')

        outer, inner = self.some(statement, 1, 3, "\n"), self.some(statement, 1, 3, "\n")
        if self.chance(0.5):
            return f"{outer}\ndeclare -p v y"
        return f"f() {{\n{inner}\ndeclare -p v y\n}}\n{outer}\n{self.pick('', '', 'v=8 ')}f\ndeclare -p v y"

    def simple(self):
        return self.pick("true", "false", "false", "status 3", "echo $?", "echo $?", "echo $LINENO", "v=$?", "echo $v",
                         "((z++))", "[[ -n $e ]]", "v=$(status 4)", "echo ${PIPESTATUS[*]}", "echo $_", "echo a",
                         lambda: self.pick("break", "continue", "break 2", "continue 2", "return 5", "return", "exit 6",
                                           "shift", "local v=l", "echo $BASH_SUBSHELL", "echo ${FUNCNAME[*]}"),
                         lambda: self.pick("missing", ": <missing", ": ${u?}", ": $((1/0))", "ro=1", "echo a >&7",
                                           "set -e", "set +e", "echo o >../out; cat <../out", "ro=1 true", "true"))

    def command(self, depth):
        def body():
            return self.commands(depth - 1)

        if depth <= 0:
            return self.simple()
        return self.pick(
            self.simple, self.simple,
            lambda: f"{self.command(depth - 1)} {self.pick('&&', '||')} {self.command(depth - 1)}",
            lambda: f"! {{ {body()}; }}", lambda: f"! {self.simple()}",
            lambda: f"{{ {body()}; }}{self.pick('', '', ' 2>&1', ' >/dev/null', ' <missing')}",
            lambda: f"( {body()} )", lambda: f"{{ {body()}; }} 2>&1 | {{ cat; {self.simple()}; }}",
            lambda: f"if {body()}; then {body()}; {self.pick('', lambda: f'else {body()}; ')}fi",
            lambda: f"for i in 1 2; do {body()}; done",
            lambda: f"for ((j{depth} = 0; j{depth} < 2; j{depth}++)); do {body()}; done",
            lambda: f"while ((k{depth}++ < 2)); do {body()}; done",
            lambda: f"case a in a) {body()} {self.pick(';;', ';&', ';;&')} *) {body()};; esac",
            lambda: f"f{depth}() {{ {body()}; }}; f{depth}", lambda: f'echo "[$( {body()} )]"',
            lambda: f"v=$( {body()} )", lambda: "eval '%s'" % body().replace("'", "'\\''"))

    def commands(self, depth):
        return self.some(lambda: self.command(depth), 1, 2, self.pick("; ", "\n"))

    def flow(self):
        options = self.some(lambda: self.pick(
            "set -e; ", "set -e; ", "set -o pipefail; ", "set -E; ", "trap 'echo ERR $?' ERR; ", "shopt -s lastpipe; ",
            "trap 'echo EXIT $?' EXIT; ", "shopt -s inherit_errexit; ", "set -o posix; ",
            "trap 'echo RETURN' RETURN; "), 0, 2)
        return f"{options}{self.commands(self.pick(1, 2, 2))}\necho end $?"

    def printing(self):
        def line():
            return self.pick(lambda: self.command(2), lambda: f"echo {self.word()}", lambda: self.command(1) + " &",
                             lambda: self.command(1) + self.pick(" <<E\nbody\nE", " <<E | p\nbody\nE", " 3>&- <>f"))

        return f"f() {{\n{self.some(line, 1, 3, chr(10))}\n}}\ndeclare -f f"

    def parsing(self):
        return "set -n\n" + self.some(lambda: self.pick(*TOKENS), 1, 7, " ")

    def tracing(self):
        start = self.pick("set -x; ", "set -x; ", "trap 'echo \"D $BASH_COMMAND\"' DEBUG; ")
        return start + self.pick(lambda: f": {self.word(1)}", lambda: f"v={self.word(1)}", lambda: f"v=({self.word(1)})",
                                 lambda: f"[[ {self.word(1)} == {self.pattern(1, '_')} ]]",
                                 lambda: f"(({self.arithmetic(1)}))", lambda: f"declare v={self.word(1)} y=(1 $s)",
                                 lambda: f"for v in {self.word(1)}; do :; done", lambda: f"case {self.word(1)} in esac")


def generate(number, family=None):
    """The program with this number, which is also its seed."""
    family = family or Programs.FAMILIES[number % len(Programs.FAMILIES)]
    return family, getattr(Programs(number), family)()
