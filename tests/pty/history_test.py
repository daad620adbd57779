"""The history list, `!` expansion, `fc`, and the history file."""

import os
import signal
import unittest

from terminal import NACRE_SH, Home, ShellTest, Terminal


def lines(text):
    return [line + "\r" for line in text.split("\n")]


class Recording(ShellTest):
    def test_recall_and_search(self):
        self.same(["echo one\r", "echo two\r", "\x1b[A\x1b[A\r", "\x12tw\r", "history 3\r"], "    4  echo two")

    def test_compound_commands_become_one_entry(self):
        typed = """for i
in a
do
# note
  echo $i # trailing
done
if false
then :
elif true &&
true
then

echo a |
cat
else :
fi
case x in
a|b)
echo a
;;
(x)
(echo x)
;;
esac
f()
{
a=(1
2)
echo $(echo a
echo b) "c
d" e\\
f
}
function g
{
(
:
)
}
while read l; do
cat <<E
body
E
done </dev/null
[[ a &&
b ]]
history"""
        self.same(lines(typed), "if false; then :; elif")

    def test_lithist_and_cmdhist(self):
        self.same(lines("shopt -s lithist\n{ :\n}\nshopt -u cmdhist\n{ :\n}\nhistory"), "{ :\n}\n")

    def test_histcontrol_and_histignore(self):
        typed = "HISTCONTROL=ignoreboth\n: a\n: a\n : b\nHISTCONTROL=erasedups HISTIGNORE='ls*:&'\n: a\nls\n: c\n: c\nhistory"
        self.same(lines(typed), "3  : a")

    def test_histsize(self):
        self.same(lines(": 1\n: 2\n: 3\nHISTSIZE=2\nhistory\n: 4\necho $HISTCMD\nhistory\nHISTSIZE=0\nhistory"), "HISTSIZE=2")

    def test_history_builtin(self):
        typed = (": 1\n: 2\n: 3\n: 4\nhistory -d 2\nhistory -d -2\nhistory -d 1-2\nhistory -d 99\nhistory -s x y\n"
                 "history -p '!!' '!no'\nhistory\nhistory -c\nhistory\nhistory x\nhistory -ar")
        self.same(lines(typed), "x y")

    def test_turning_history_off(self):
        self.same(lines(": a\nset +o history\n: b\necho !!\nset -o history\nhistory"), "\n!!\n")


class Expansion(ShellTest):
    def test_events_words_and_modifiers(self):
        typed = ("echo a /b/c.d e\n!!\necho !^ !$ !:2:h !:2:t:r\n!1:s/a/z/\n!-2:p\n!?c.d?:0-1\n^a^q\necho x !#:1\n"
                 "!ec:gs/x/y/\n!nothing\necho $?\nhistory")
        self.same(lines(typed), "event not found")

    def test_where_it_does_not_apply(self):
        typed = """x=y y=1
echo '!!' \\!! ${!x} [!a] $! "a!" ! "$(echo '!!')"
echo "!:0" 'a
!!'
cat <<E
!!
E
shopt -s extglob
echo !(*)
set +H
echo !!"""
        self.same(lines(typed), "!! !! 1")

    def test_histverify_and_histreedit(self):
        self.same(["shopt -s histverify histreedit\r", "echo a\r", "!!\r", " b\r", "!zz\r", "\x15: c\r", "history\r"], "\na b\n")

    def test_histchars(self):
        self.same(lines("histchars='+^#'\necho a\n++\n^a^b\necho !!"), "echo b")


class Fc(ShellTest):
    def test_listing(self):
        typed = (": a\n: b\necho c\nfc -l\nfc -ln -2\nfc -lr 1 2\nfc -l 3 1\nfc -l ec\nfc -l 99\nfc -l 0\nfc -l -0\n"
                 "fc -l zz\nfc -l 2 99\necho $(fc -ln -1)")
        self.same(lines(typed), "2\t : b".expandtabs())

    def test_repeating(self):
        self.same(lines("echo aa\nfc -s a=b\n: x\nfc -e - echo\nfc -s zz\nhistory"), "echo bb\nbb")

    def test_editing(self):
        self.same(lines("echo a\necho b\nfc -e 'sed -i s/o/o\\ z/' 1 2\nfc -e false\nFCEDIT=true fc\nhistory"), "echo z a\nz a")


class File(ShellTest):
    def test_loaded_saved_and_cut(self):
        steps = lines("history\nbash\n: inner\nexit\ncat .bash_history")
        self.same(steps, "three\n: inner\nexit", rc="HISTFILESIZE=3\n", files={".bash_history": "zero\none\ntwo\nthree\n"})

    def test_timestamps(self):
        steps = lines("history 3 | head -2\nhistory -a; sed 's/^#[0-9]*$/#T/' .bash_history")
        self.same(steps, "2001 one", rc="HISTTIMEFORMAT='%Y '\n", files={".bash_history": "#1000000000\none\n#1100000000\ntwo\n"})

    def test_transfers(self):
        self.same(lines(": a\nhistory -a\necho other >>$HISTFILE\nhistory -n\nhistory -w all\nhistory -c\nhistory -r all\nhistory"), "  other\n")

    def test_shells_that_hang_up_together_lose_nothing(self):
        with Home(NACRE_SH, {}) as home:
            terminals = [Terminal(home) for _ in range(8)]
            for number, terminal in enumerate(terminals):
                terminal.play([f": {number} first\r", f": {number} second\r"])
            for terminal in terminals:
                os.kill(terminal.pid, signal.SIGHUP)
            for terminal in terminals:
                with terminal:
                    self.assertEqual(terminal.await_exit(), -signal.SIGHUP)
            saved = (home.path / ".bash_history").read_text().splitlines()
            self.assertCountEqual(saved, [f": {number} {word}" for number in range(8) for word in ("first", "second")])

    def test_a_full_disk_is_reported(self):
        screen = self.screen_of(NACRE_SH, ["HISTFILE=/dev/full\r", ("exit\r", None)], ends=True)
        self.assertIn("/dev/full: cannot save history: No space left on device", screen)


if __name__ == "__main__":
    unittest.main()
