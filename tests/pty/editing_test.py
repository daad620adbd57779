"""Line editing, prompts and key bindings."""

import os
import signal
import unittest

from terminal import NACRE_SH, PROMPT, ShellTest, await_idle

# Bash sets the terminal up once more before it abandons the line, so only a whole prompt shows that it has.
INTERRUPT = ("\x03", PROMPT + r"\$ ")


class Editing(ShellTest):
    def test_emacs_keys(self):
        self.same(["world hello\x1bt\x01echo \r", "echo one two\x17\x19 \x19\r", "echo \x1b.\r"], "one two two")

    def test_vi_mode(self):
        self.same(["set -o vi\r", "echo one two\x1bbcwthree\r", "\x1bk0wdw\r", "set -o | grep -E '^(vi|emacs)'\r"], "\nthree\n")

    def test_inputrc(self):
        inputrc = 'set editing-mode vi\n$if Bash\n"\\C-o": "from inputrc"\n$endif\n'
        self.same(["echo \x0f\r", "shopt -o vi\r"], "\nfrom inputrc\n", files={".inputrc": inputrc})

    def test_multi_line_commands(self):
        self.same(["for i in 1 2\r", "do echo $i\r", "done\r", "echo 'a\r", "b'\r", "cat <<E\r", "x\r", "E\r"], "> done\n1\n2")

    def test_ctrl_c_drops_the_line(self):
        self.same([("echo gone", "gone"), await_idle, INTERRUPT, "echo $?\r", "if true\r", ("th", "th"), await_idle, INTERRUPT, "echo new\r"], "gone^C\n$ echo $?\n130")

    def test_ctrl_c_ends_a_search(self):
        self.same(["echo abc\r", ("\x12ab", "b': echo"), await_idle, INTERRUPT, "echo next\r", "\x12abc\r"], "next\n$ echo abc\nabc")

    def test_ctrl_c_ends_a_busy_loop(self):
        self.same([("echo go$?; while :; do :; done; echo no\r", "go0\r\n"), "\x03", "echo $?\r"], "^C\n$ echo $?\n130")

    def test_syntax_error(self):
        self.same(["echo )\r", "echo $?\r", "echo $((1/0)); echo no\r", "echo ${x?}\r"], "syntax error near")

    def test_bracketed_paste(self):
        self.same(["\x1b[200~echo one\necho\ttwo\x1b[201~\r", "history\r"], "one\ntwo")

    def test_prompts(self):
        rc = "PS1='\\[\\e[1m\\]\\W \\# \\! \\j 日本\\[\\e[0m\\] $? > '; PS2='more> '; PS0='go \\#\\n'\n"
        self.same(["false\r", "\r", "{ echo 日本\r", "}\r", "echo " + "long " * 30 + "\x01\x05end\r"], "more> }\ngo", rc=rc)

    def test_prompt_command(self):
        rc = "PROMPT_COMMAND=('echo first $?; false' 'echo second $?')\n"
        self.same(["(exit 3)\r", "echo $? $_\r", "PROMPT_COMMAND='('; unset 'PROMPT_COMMAND[1]'\r"], "first 3\nsecond 3", rc=rc)

    def test_bind_x(self):
        rc = """up() { echo "at $READLINE_POINT arg $READLINE_ARGUMENT"; READLINE_LINE="echo ${READLINE_LINE^^}"; READLINE_POINT=6; }
        bind -x '"\\C-t": up'; bind -x '"\\C-xq":"echo chord"'; PS1='top\\n$ '\n"""
        self.same(["éab\x02\x14-\r", "x\x1b3\x14\r", "\x18q\r", "bind -X; bind -r '\\C-t'; bind -X\r"], "É-AB", rc=rc)

    def test_bind_options(self):
        steps = ["""bind '"\\C-o": "macro"'; bind -s; bind -q yank; bind -u yank; bind -q yank\r""", "echo \x0f\r",
                 "bind -l | cksum; bind -v | cksum; bind -p | cksum; bind -m vi -p | grep -v vi-complete | cksum; bind -m no -p; bind -q no\r"]
        self.same(steps, "yank is not bound")

    def test_shell_words(self):
        self.same(["echo 'a b' c\\ d e\x1b\x02\x1b\x02\x1b\x04\r", "echo 'a b' c\x1b\x14\r", "echo $(a b) c\x01\x1b\x06\x1b\x04\r"], "c a b")

    def test_expanding_the_line(self):
        rc = "alias hi='echo hello'; x=1; bind Space:magic-space\n"
        self.same(["hi $x $((2+3)) 'q'\x1b\x05\r", "echo !$ z\r", "!!\x1b^y\r"], "$ echo hello 1 5 q", rc=rc)

    def test_edit_and_execute(self):
        self.same([("echo old\x18\x05", "new\r\nnew"), ("", PROMPT + r"[^\n]*\$ "), "history\r"], "echo new", rc="EDITOR='sed -i s/old/new/'\n")

    def test_operate_and_get_next(self):
        self.same(["echo 1\r", "echo 2\r", "\x10\x10\x0f", "\r"], "1\n$ echo 2\n2\n$ builtin")

    def test_read_e(self):
        steps = ["read -e -p 'name: ' -i ab x; echo \"<$x>\"\r", "\x01z\r", "read -e -n 2 x; echo \"<$x>\"\r", "pq",
                 "read -e -d , x; echo \"<$x>\"\r", "r,", "read -e x; echo no\r", await_idle, INTERRUPT, "echo $?\r"]
        self.same(steps, "<zab>")

    def test_no_editing(self):
        self.same([("echo hi\r", r"hi\r\n\$ "), ("if true\r", "> "), await_idle, ("\x03", r"\$ ")], "hi", arguments=["--noediting"], ready=r"\$ ")

    def test_window_size(self):
        self.same(["echo $LINES $COLUMNS\r", await_idle, lambda t: t.resize(30, 70), ("", r"\$ "), "\r", "echo $LINES $COLUMNS\r"], "30 70")

    def test_ctrl_c_drops_the_line_even_when_trapped(self):
        steps = ["trap 'seen=$?' INT\r", ("echo gone", "gone"), await_idle, ("\x03", r"\n[^\n]*\$ "), "echo $seen $?\r"]
        self.same(steps, "$ echo $seen $?\n130 130")

    def test_a_trap_leaves_the_line_alone(self):
        steps = ["trap 'echo caught' ALRM\r", ("echo hal", "hal"), await_idle, lambda t: os.kill(t.pid, signal.SIGALRM), ("", "caught"), "f\r"]
        self.assertIn("caught\nf\nhalf\n", self.screen_of(NACRE_SH, steps))


class Leaving(ShellTest):
    def test_end_of_input(self):
        self.same(["false\r", ("\x04", None)], "exit\n\nstatus 1", ends=True)

    def test_ignoreeof(self):
        self.same(["\x04", "\x04", ("\x04", None)], 'Use "exit" to leave', rc="IGNOREEOF=2\n", ends=True)

    def test_end_of_input_inside_a_command(self):
        self.same(["cat <<E\r", "x\r", "\x04"], "delimited by end-of-file")
        self.assertIn("unexpected EOF", self.screen_of(NACRE_SH, ["echo 'a\r", "\x04"]))

    def test_tmout(self):
        self.same([], "auto-logout", rc="TMOUT=1\n", ends=True)

    def test_logout_does_not_repeat_itself(self):
        self.same([("logout 3\r", None)], "$ logout 3\n\nstatus 3", files={".bash_profile": "PS1='$ '"}, arguments=["-l"], ends=True)

    def test_logout_file(self):
        files = {".bash_profile": "PS1='$ '; SHLVL=5", ".bash_logout": "echo bye"}
        self.same([("exit 4\r", None)], "logout\nbye\n\nstatus 4", files=files, arguments=["-l"], ends=True)

    def test_ignored_signals(self):
        self.same(["kill -TERM $$; kill -QUIT $$; kill -TSTP $$; echo alive\r", "grep SigIgn /proc/self/status\r"], "alive")

    def test_mail(self):
        rc = "MAILCHECK=0; MAILPATH=~/box'?post in $_':~/other\n"
        self.same(["echo x >box; touch -d tomorrow box\r", "echo x >other; touch -m -d tomorrow other\r", ":\r"], "post in /ROOT/home/box", rc=rc)


if __name__ == "__main__":
    unittest.main()
