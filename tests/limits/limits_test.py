"""What docs/limits.md promises: past a limit comes a clear error, and an interactive shell lives on."""

import os
import select
import signal
import subprocess
import time
import unittest
from pathlib import Path

from sandbox import Sandbox

NACRE_SH = os.path.abspath(os.environ.get("NACRE_SH", "build/bin/nacre-sh"))
INTERACTIVE = ["--norc", "--noediting", "+H", "-i"]
PATIENCE = 60
not_sanitized = unittest.skipIf(os.environ.get("NACRE_SANITIZE"), "a sanitizer needs memory and stack of its own")


def nested(opening, middle, closing, depth=20000):
    return opening * depth + middle + closing * depth


TOO_MUCH = {
    "a function": ("f(){ f; }; f", "f: maximum( function)? nesting level exceeded"),
    "a function in a substitution": ("f(){ x=$(f); }; FUNCNEST=500; f", "nesting level exceeded"),
    "eval": ("""x='eval "$x"'; eval "$x\"""", "nesting level exceeded"),
    "source": ("echo . ./self >self; . ./self", "nesting level exceeded"),
    "a trap": ("trap 'kill -USR1 $$' USR1; kill -USR1 $$", "nesting level exceeded"),
    "a prompt": ("x='${x@P}'; y=${x@P}", "nested too deeply"),
    "a prompt that doubles": ("x='${x@P}${x@P}'; y=${x@P}", "nested too deeply"),
    "a variable in arithmetic": ("x=x; echo $((x))", "recursion level exceeded"),
    "subshells": (nested("( ", ":", " )"), "nested too deeply"),
    "parentheses": (nested("(", "1", ")", 200000), "nested too deeply"),
    "substitutions": ("echo " + nested("$(", ":", ")"), "nested too deeply"),
    "unclosed substitutions": ("echo " + nested("$(", "", ""), "nested too deeply"),
    "parameters": ("echo " + nested("${x:-", "a", "}"), "nested too deeply"),
    "groups": (nested("{ ", ":", "; }"), "nested too deeply"),
    "tests": ("[[ " + nested("( ", "a", " )") + " ]]", "nested too deeply"),
    "branches": ("if :; then :; " + "elif :; then :; " * 20000 + "fi", "too many `elif' branches"),
    "subscripts": ("echo $((" + nested("a[", "0", "]") + "))", "nested too deeply"),
    "a regular expression": ("r='" + nested("(", "a", ")") + "'; [[ a =~ $r ]]", "nested too deeply"),
    "braces": ("echo " + nested("{a,", "b", "}"), "brace expansion: nested too deeply"),
    "words": ("echo {1..1000}{1..1000}{1..1000}", "brace expansion: more than 20000000 words"),
    "descriptors": ("ulimit -n 20; while exec {n}</dev/null; do :; done", "Too many open files"),
    "processes": ("ulimit -u 1; /bin/true", "fork: Resource temporarily unavailable"),
}

TOO_LITTLE_MEMORY = {
    "a string": ("ulimit -v 100000; f() { local s=x; while :; do s=$s$s; done; }; f", "out of memory"),
    "an array": ("ulimit -v 60000; f() { local a; while :; do a+=($PWD$PWD); done; }; f", "out of memory"),
    "a substitution": ("ulimit -v 100000; x=$(yes)", "out of memory"),
    "stack": ("ulimit -v 30000; f(){ f; }; f", "nesting level exceeded|out of memory"),
    "a small stack": ("ulimit -s 256; f(){ f; }; f", "nesting level exceeded"),
}

ENDLESS = {
    "a loop": "while :; do :; done",
    "calls": "f() { (($1)) || return 0; f $(($1 - 1)); f $(($1 - 1)); }; f 60",
    "a substitution": "x=$(while :; do :; done); while :; do :; done",
    "braces": "while :; do : {1..4000}{1..4000}; done",
    "arithmetic": "a0=1; for i in {1..60}; do declare a$i=a$((i - 1))+a$((i - 1)); done; ((a60))",
    "pathnames": "ln -s . a; ln -s . b; : " + "*/" * 35 + "x",
    "a pattern": 'printf -v s %3000000s; printf -v p %3000s; p=${p// /?}; while :; do : "${s#*${p}x}"; done',
    "read": "read -r x </dev/zero",
    "reading a file": "x=$(</dev/urandom)",
    "source": ". /dev/urandom",
    "printf": "printf %9999999s {1..99999} >/dev/null",
}


def cpu_seconds(pid):
    """Of the process and its children."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except (FileNotFoundError, ProcessLookupError):
        return 0
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK") + sum(map(cpu_seconds, children))


class LimitsTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.sandbox = cls.enterClassContext(Sandbox(NACRE_SH))

    def run_script(self, script, arguments=("script",)):
        with self.sandbox.folder({"script": script.encode() + b"\n"}) as folder:
            return self.sandbox.run(arguments, folder, PATIENCE)

    def check_refusals(self, table):
        for name, (script, message) in table.items():
            with self.subTest(name, shell="script"):
                outcome = self.run_script(script)
                self.assertRegex(outcome.stderr.decode(), message)
                self.assertLess(len(outcome.stderr), 500)
                self.assertIn(outcome.status, (0, 1, 2, 126))
            with self.subTest(name, shell="interactive"):
                typed = f"set +o history\n{script}\necho alive"
                outcome = self.run_script(typed, ["-c", f"exec bash {' '.join(INTERACTIVE)} <script"])
                self.assertRegex(outcome.stderr.decode(), message)
                self.assertEqual((outcome.stdout, outcome.status), (b"alive\n", 0))

    def test_past_a_limit(self):
        self.check_refusals(TOO_MUCH)

    @not_sanitized
    def test_out_of_memory(self):
        self.check_refusals(TOO_LITTLE_MEMORY)

    def test_deep_recursion_works(self):
        script = "f() { local n=$1; if ((n > 1)); then f $((n - 1)); else echo ${#FUNCNAME[@]}; fi; }; f 5000"
        self.assertEqual(self.run_script(script).stdout, b"5001\n")

    def test_a_million_words_work(self):
        self.assertEqual(self.run_script("set -- {1..1000000}; echo $# ${1000000}").stdout, b"1000000 1000000\n")

    def test_deep_nesting_works(self):
        script = nested("{ ", "echo " + nested("${x:-", "$((" + nested("(", "7", ")", 200) + "))", "}", 200), "; }", 200)
        self.assertEqual(self.run_script(script).stdout, b"7\n")

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def check_interrupt(self, shell, command):
        def has_answered():
            return bool(select.select([shell.stdout], [], [], 0)[0])

        shell.stdin.write(f"echo start; {command}; echo finished\necho alive\n".encode())
        self.wait_until(has_answered)
        self.assertEqual(shell.stdout.read(100), b"start\n")
        started = cpu_seconds(shell.pid)
        self.wait_until(lambda: cpu_seconds(shell.pid) > started + 0.15)
        os.killpg(shell.pid, signal.SIGINT)
        # The processor's time rather than the clock's, which a loaded machine would stretch.
        self.wait_until(lambda: has_answered() or cpu_seconds(shell.pid) > started + 5)
        self.assertTrue(has_answered())
        self.assertEqual(shell.stdout.read(100), b"alive\n")

    def test_ctrl_c(self):
        for name, command in ENDLESS.items():
            with self.subTest(name), self.sandbox.folder() as folder, subprocess.Popen(
                    ["env", "--default-signal", NACRE_SH, *INTERACTIVE], cwd=folder, bufsize=0, start_new_session=True,
                    env={"HOME": folder, "PATH": "/usr/bin:/bin"}, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL) as shell:
                try:
                    self.check_interrupt(shell, command)
                finally:
                    os.killpg(shell.pid, signal.SIGKILL)


if __name__ == "__main__":
    unittest.main()
