"""Types the same keys into nacre-sh and bash, each on a pty of its own, and compares the screens."""

import fcntl
import os
import pty
import re
import select
import shutil
import signal
import struct
import tempfile
import termios
import time
import unittest
from pathlib import Path

from screen import Screen

NACRE_SH = os.path.abspath(os.environ.get("NACRE_SH", "build/bin/nacre-sh"))
BASH = shutil.which("bash", path="/usr/bin:/bin")
TIMEOUT = float(os.environ.get("NACRE_PTY_TIMEOUT", "60"))
COLUMNS = 100

# Readline turns bracketed paste on once it has set the terminal's modes, so keys sent after it are not echoed twice.
PROMPT = r"\x1b\[\?2004h"
# A foreground program that says when it has the terminal.
NAP = "#!/bin/sh\necho napping\nexec sleep 600\n"
# Waits until a process is in a state: T for stopped, S for asleep, Z for ended.
AWAIT_STATE = """#!/bin/sh
while state=$(cut -d' ' -f3 "/proc/$1/stat" 2>/dev/null) && [ "$state" != "$2" ]; do sleep 0.02; done
"""
BASHRC = "PS1='$ '\n"


class Home:
    """A scratch home folder, with the shell under test as the `bash` on PATH."""

    def __init__(self, shell, files):
        self.root = Path(tempfile.mkdtemp(prefix="nacre-pty-")).resolve()
        self.path = self.root / "home"
        self.path.mkdir()
        defaults = {".bashrc": BASHRC, ".inputrc": "", ".hushlogin": "", "../bin/nap": NAP, "../bin/await-state": AWAIT_STATE}
        for name, text in {**defaults, **files}.items():
            file = self.path / name
            file.parent.mkdir(parents=True, exist_ok=True)
            if name.endswith("/"):
                file.mkdir(exist_ok=True)
            else:
                file.write_text(text, encoding="utf-8")
                file.chmod(0o755 if text.startswith("#!") else 0o644)
        (self.root / "bin/bash").symlink_to(shell)

    def environment(self):
        return {
            "HOME": str(self.path),
            "PATH": f"{self.root}/bin:/usr/bin:/bin",
            "TERM": "xterm",
            "LC_ALL": "C.UTF-8",
            "TMPDIR": str(self.root),
            "TMUX_TMPDIR": str(self.root),
        }

    def __enter__(self):
        return self

    def __exit__(self, *_):
        shutil.rmtree(self.root, ignore_errors=True)


class Terminal:
    """A shell on a pty."""

    def __init__(self, home, arguments=(), ready=PROMPT):
        self.home = home
        self.output = b""
        self.seen = 0
        self.status = None
        self.pid, self.master = pty.fork()
        if self.pid == 0:
            try:
                fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 40, COLUMNS, 0, 0))
                for number in signal.valid_signals() - {signal.SIGKILL, signal.SIGSTOP}:
                    signal.signal(number, signal.SIG_DFL)
                os.chdir(home.path)
                os.execve(home.root / "bin/bash", ["bash", *arguments], home.environment())
            finally:
                os._exit(127)
        self.expect(ready)

    def _read(self, deadline, wanted):
        if not select.select([self.master], [], [], max(0, deadline - time.monotonic()))[0]:
            raise AssertionError(f"timed out waiting for {wanted!r} from {os.readlink(self.home.root / 'bin/bash')}:\n{self.screen()}")
        try:
            data = os.read(self.master, 65536)
        except OSError:
            data = b""
        self.output += data
        return bool(data)

    def expect(self, pattern):
        deadline = time.monotonic() + TIMEOUT
        while not (match := re.compile(pattern.encode(), re.S).search(self.output, self.seen)):
            if not self._read(deadline, pattern):
                raise AssertionError(f"{os.readlink(self.home.root / 'bin/bash')} ended before {pattern!r}:\n{self.screen()}")
        self.seen = match.end()

    def type(self, keys, until=PROMPT):
        os.write(self.master, keys.encode())
        if until:
            self.expect(until)

    def play(self, steps):
        """A step is keys that lead to a new prompt, keys with the output to wait for, or a function of the terminal."""
        for step in steps:
            if callable(step):
                step(self)
            elif isinstance(step, str):
                self.type(step)
            else:
                self.type(*step)

    def resize(self, rows, columns):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))

    def await_exit(self):
        deadline = time.monotonic() + TIMEOUT
        while self.status is None:
            if select.select([self.master], [], [], 0.02)[0] and not self._read(deadline, "the end"):
                time.sleep(0.01)
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            if pid:
                self.status = os.waitstatus_to_exitcode(status)
            elif time.monotonic() > deadline:
                raise AssertionError(f"the shell did not end:\n{self.screen()}")
        while select.select([self.master], [], [], 0)[0] and self._read(deadline, "the end"):
            pass
        return self.status

    def screen(self):
        text = Screen(COLUMNS).feed(self.output.decode(errors="replace")).text()
        text = text.replace(str(self.home.root), "/ROOT")
        return re.sub(r"(?m)^(\[\d+\][-+ ]?) +\d+", r"\1 PID", text)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        os.close(self.master)
        if self.status is None:
            os.kill(self.pid, signal.SIGHUP)
            deadline = time.monotonic() + TIMEOUT
            while os.waitpid(self.pid, os.WNOHANG)[0] == 0:
                time.sleep(0.01)
                if time.monotonic() > deadline:
                    os.kill(self.pid, signal.SIGKILL)


def wait_for(condition, what):
    deadline = time.monotonic() + TIMEOUT
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError(f"timed out waiting for {what}")
        time.sleep(0.02)


def await_idle(terminal):
    """A step that waits until the shell sleeps. Bash is slow to see a signal that comes just before it does."""
    stat = Path(f"/proc/{terminal.pid}/stat")
    wait_for(lambda: stat.read_text().rpartition(") ")[2].startswith("S"), "the shell to sleep")


class ShellTest(unittest.TestCase):
    maxDiff = None

    def screen_of(self, shell, steps, rc="", files=None, arguments=(), ends=False, ready=PROMPT):
        with Home(shell, {".bashrc": BASHRC + rc, **(files or {})}) as home, Terminal(home, arguments, ready) as terminal:
            terminal.play(steps)
            if not ends:
                terminal.type("builtin echo done-$((6*7))\r", r"done-42\r\n")
                terminal.output = terminal.output[: terminal.seen]
                return terminal.screen()
            status = terminal.await_exit()
            return f"{terminal.screen()}\nstatus {status}"

    def same(self, steps, shows, **settings):
        """Both shells must show the same, and that must hold `shows`."""
        ours = self.screen_of(NACRE_SH, steps, **settings)
        self.assertEqual(self.screen_of(BASH, steps, **settings), ours)
        self.assertIn(shows, ours)
