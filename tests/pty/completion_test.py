"""Default and programmable completion."""

import unittest

from terminal import ShellTest

FILES = {
    "my notes.txt": "", "it's": "", "a&b(1)": "", "k=v:w": "", "$cash": "", "日本語.txt": "", "new\nline": "", "bang!": "",
    "docs/one.md": "", "docs/two words.md": "", "docs/deep/": "", "main.c": "", "main.o": "", "run.sh": "#!/bin/sh\necho ran\n",
    "../bin/zebra-tool": "#!/bin/sh\necho zebra\n", "hosts": "127.0.0.1 alpha.test # beta\n",
}
SHOW = """show() { printf '\\n'; printf '<%s>' "$@" "$COMP_LINE" $COMP_POINT $COMP_CWORD $COMP_TYPE $COMP_KEY "${COMP_WORDS[@]}"; echo; }\n"""


class CompletionTest(ShellTest):
    def completes(self, typed, shows, rc=""):
        """Each line is completed, then made a comment, so that it shows without running."""
        self.same([line + "\x1b#" for line in typed], shows, rc=rc, files=FILES)


class Default(CompletionTest):
    def test_awkward_file_names(self):
        self.completes(["cat my\t", "cat it\t", "cat a\t", "cat k\t", "cat \\$c\t", "cat 日\t", "cat ba\t", "cat my\\ n\t"], "my\\ notes.txt")

    def test_a_newline_in_a_name(self):
        self.same(["wc -c ne\t\r"], "line'\n0", files=FILES)

    def test_inside_quotes(self):
        self.completes(['cat "my\t', "cat 'my n\t", "cat 'it\t", 'cat "docs/t\t', 'cat "do\t', 'cat "ba\t', 'cat "ma\t', 'cat "docs"/o\t'], '"my notes.txt"')

    def test_folders_tildes_and_variables(self):
        typed = ["ls do\t\t\t", "ls ~/do\to\t", "ls ~roo\t", "ls $HOM\t", "ls $HOME/do\t", "ls ${HOME}/docs/o\t", "echo ${HISTCM\t",
                 "echo $HISTCM\t", "ls $HOME/my\t", 'ls "$HOME/do\t', "ls ~/my\t", "ls docs/../ru\t"]
        self.completes(typed, "$HOME/docs/")

    def test_commands(self):
        typed = ["zeb\t", "zz_\t\t", "true; zeb\t", "a=1 zeb\t", "echo $(zeb\t", "echo `zeb\t", "./r\t", "docs\t", "true | unti\t",
                 "{ zeb\t", "x=ru\t", "cat <ru\t", ">ru\t"]
        self.completes(typed, "#a=1 zebra-tool", rc="zz_function() { :; }; alias zz_alias=:\n")

    def test_hosts(self):
        self.completes(["mail me@al\t", "ping al\x1b@"], "me@alpha.test", rc="HOSTFILE=~/hosts; complete -r\n")

    def test_patterns(self):
        self.completes(["ls *.c\t", "ls m*\t", "ls m*\x18*", "ls *.o\x1bg", "ls main.*\x18g", "ls mai\x1b{"], "#ls main.c")

    def test_fignore(self):
        self.completes(["cc mai\t", "cc main.o\t"], "#cc main.c", rc="FIGNORE=.o\n")

    def test_direxpand_and_dirspell(self):
        self.completes(["ls $HOME/do\t", "ls dcos/o\t"], "/ROOT/home/docs/", rc="shopt -s direxpand dirspell\n")

    def test_no_empty_command_completion(self):
        self.completes(["\t\t"], "$ #\n", rc="shopt -s no_empty_cmd_completion\n")

    def test_commands_for_one_kind(self):
        self.completes(["x zeb\x1b!", "ru\x1b/", "x HISTCM\x1b$", "x roo\x1b~", "x mai\x18/"], "#x zebra-tool")

    def test_words_from_history(self):
        self.same([": alphabet alpine\r", ": alph\x1b\t\r", ": al\x0f\x0f\r"], "$ : alphabet\n", rc="bind '\"\\C-o\": dabbrev-expand'\n")


class Programmable(CompletionTest):
    def test_what_a_function_is_told(self):
        typed = ["p \t", "p a --b=c\t", "p a --b=\t", "p 'x y' \"z\t", "v=1 p a:b c\x02\x02\t", "true; p a  b\x02\x02\t", "/bin/p a\\ b\t",
                 "p $(x y) >f \t", "p a; b\x02\x02\x02\t"]
        self.completes(typed, "<p><c><=>", rc=SHOW + "complete -F show p\n")

    def test_word_lists_and_options(self):
        rc = """complete -W 'start stop "two words"' a; complete -o nospace -W 'key=' b; complete -f -X '!*.c' -o plusdirs c
        complete -o default -W x d; complete -o dirnames -W x e; complete -P '<' -S '>' -W one f; complete -o nosort -W 'b a' g
        complete -o filenames -W '"a b" docs' h; complete -o bashdefault -W x i; complete -d j; complete -G '*.o' k\n"""
        typed = ["a s\t\t\t", "a t\t", "b \tv", "c \t\t", "d ru\t", "e d\t", "f o\t", "g \t\t", "h a\td\t", "i $HISTCM\t", "j \t", "k \t", "a ru\t"]
        self.completes(typed, "#b key=v", rc=rc)

    def test_compopt(self):
        self.completes(["p a\tz", "p a\tz"], "#p abz", rc="f() { compopt -o nospace; COMPREPLY=(ab); }; complete -F f p\n")

    def test_command(self):
        self.completes(["p x\t"], "#p xp-3", rc="f() { echo $2$1-$COMP_POINT; }; complete -C f p\n")

    def test_loading_on_demand(self):
        self.completes(["new \t"], "#new loaded", rc="load() { complete -W loaded $1; return 124; }; complete -D -F load\n")

    def test_empty_line_and_first_word(self):
        self.completes(["\t", "f\t"], "#first", rc="complete -E -W empty; complete -I -W first\n")

    def test_aliases(self):
        self.completes(["q \t"], "#q word", rc="complete -r; shopt -s progcomp_alias; alias q='p -x'; complete -W word p\n")

    def test_status_is_kept(self):
        self.same(["(exit 7)\r", "echo $? \t\r"], "7 x", rc="f() { COMPREPLY=(x); false; }; complete -F f echo\n")


if __name__ == "__main__":
    unittest.main()
