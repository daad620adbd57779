"""The start-up files and tools that people bring with them."""

import unittest
from pathlib import Path

from terminal import NACRE_SH, PROMPT, ShellTest

COMPLETION = ". /usr/share/bash-completion/bash_completion\n"


class Dotfiles(ShellTest):
    def test_debians_bashrc_loads_without_a_word(self):
        rc = Path("/etc/skel/.bashrc").read_text() + "PS1='$ '\n"
        self.assertTrue(self.screen_of(NACRE_SH, [], rc=rc).startswith("$ builtin echo"))
        self.same(["alias; shopt histappend; echo $HISTCONTROL\r"], "ignoreboth", rc=rc)

    def test_bash_completion(self):
        files = {".ssh/config": "Host zebrahost\n", "old.tar": "", "other.txt": ""}
        typed = ["git chec\t", "git --vers\t", "apt dist-up\t", "tar xf o\t", "tar --exclude-v\t\t", "ssh zebrah\t"]
        self.same([line + "\x1b#" for line in typed], "#git --version\n$ #apt dist-upgrade\n$ #tar xf old.tar", rc=COMPLETION, files=files)

    def test_git_prompt(self):
        rc = ". /usr/lib/git-core/git-sh-prompt; GIT_PS1_SHOWUNTRACKEDFILES=1; PS1='$(__git_ps1 \"(%s)\")$ '\n"
        self.same(["git init -q -b trunk repo; cd repo\r", "touch new\r"], "(trunk %)$", rc=rc)

    def test_direnv(self):
        files = {"project/.envrc": "export FLAVOUR=mint\n"}
        steps = ["direnv allow project; cd project\r", "echo $FLAVOUR; cd\r", 'echo "[$FLAVOUR]"\r']
        self.same(steps, "\nmint\n", rc='eval "$(direnv hook bash)"\n', files=files)

    def test_zoxide(self):
        self.same(["cd far/away\r", "cd\r", "z awa; pwd\r"], "/ROOT/home/far/away", rc='eval "$(zoxide init bash)"\n', files={"far/away/": ""})

    def test_fzf_searches_the_history(self):
        rc = "FZF_CTRL_R_OPTS=--select-1; . /usr/share/doc/fzf/examples/key-bindings.bash\n"
        if not Path(rc.split()[-1]).exists():
            self.skipTest("this system leaves out /usr/share/doc")
        steps = ["echo needle-$((1+1))\r", "echo other\r", ("needle\x12", r"echo needle"), "\r"]
        self.assertEqual(self.screen_of(NACRE_SH, steps, rc=rc).count("\nneedle-2\n"), 2)

    def test_as_the_shell_of_tmux(self):
        steps = [("tmux -f /dev/null new bash\r", r"(?s)\?1049h.*\$ "), ("nap\r", "napping"), ("\x1a", "Stopped"),
                 ("echo ${NACRE_VERSION:+nacre}-$TERM >seen; kill -9 %1; echo told-$?\r", "told-0"), ("tmux kill-server\r", r"\?1049l.*" + PROMPT), "cat seen\r"]
        self.assertRegex(self.screen_of(NACRE_SH, steps), "nacre-(tmux|screen)")


if __name__ == "__main__":
    unittest.main()
