"""--explain and --trace: what they show is what ran, and watching changes nothing."""

import json
import os
import stat
import unittest
from pathlib import Path

from compare import batch_files
from programs import generate
from sandbox import SYSTEM_BASH, Sandbox

NACRE_SH = os.path.abspath(os.environ.get("NACRE_SH", "build/bin/nacre-sh"))

MISTAKES = {
    "split": "f='a b'; ls $f",
    "globbed": "touch a b; x='*'; echo $x",
    "vanished-in-test": "x=; [ $x = a ]",
    "unmatched-glob": "ls *.none",
    "lost-assignment": "n=0; echo a | while read l; do n=1; done; echo $n",
    "hidden-status": "f() { local x=$(false); }; f",
    "errexit-suppressed": "set -e; f() { false; echo on; }; if f; then :; fi",
    "truncated-input": "echo a >f; sort f >f",
    "brace-range": "n=3; echo {1..$n}",
    "octal": "m=010; echo $((m + 1))",
    "carriage-return": "x=$(printf 'a\\r'); ls \"$x\"",
}

EVERYDAY = r"""
touch a.c b.c; f='a b'; ls -l *.c >list; cp a.c "$f"; [ -n "$f" ] && [[ $f == a* ]]
words='x y'; for word in $words; do echo "$word"; done; for c in *.c; do wc -l <"$c"; done
n=0; while read -r line; do n=$((n + 1)); done <list; echo $n {1..3} $((0x10)) $((0))
g() { local x; x=$(date); echo "$x"; }; g | sort | uniq >out; sort -o out out
set -e; if grep -q none list; then :; fi; ! false; false || true; (cd /; pwd); chmod 0644 a.c
find . -name '*.c'; printf '%s\n' "${f#a}" "$@"; echo what? [x]; export EDITOR=vi
"""

HOSTILE = {
    "closing every descriptor": 'for n in {3..300}; do eval "exec $n>&-"; done; echo ok; (echo sub) | cat',
    "listing a program's descriptors": "ls /proc/self/fd; (ls /proc/self/fd)",
    "exec": "cd /; x=1 exec sh -c 'echo $x; exit 3'",
    "many jobs": "for i in {1..300}; do (exit $((i % 5))) & p[i]=$!; done; for i in ${p[@]}; do wait $i; ((s += $?)); done\n"
                 "echo $s; ps -o stat= --ppid $$ | grep -c Z",
    "many signals": "trap '((n++))' USR1; for i in {1..2000}; do kill -USR1 $$; done; echo $n",
}


class Watching(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.shell = cls.enterClassContext(Sandbox(NACRE_SH))

    def traced(self, script, files=None, options=("--record-all",)):
        """The outcome, and each command's last record."""
        with self.shell.folder({"case.sh": script.encode(), **(files or {})}) as folder:
            outcome = self.shell.run([*options, f"--trace={folder}/.trace", "case.sh"], folder)
            trace = Path(folder, ".trace")
            self.assertEqual(stat.S_IMODE(trace.stat().st_mode), 0o600)
            self.text = trace.read_text()
        messages = [json.loads(line) for line in self.text.splitlines()]
        self.assertEqual([messages[0][key] for key in ("type", "format", "version")], ["hello", "nacre-trace", 1])
        return outcome, list({message["id"]: message for message in messages if message["type"] == "command"}.values())

    def notes_of(self, script):
        return {note["kind"] for command in self.traced(script)[1] for note in command.get("notes", [])}

    def test_the_last_stage_is_what_the_command_received(self):
        files = batch_files([generate(number, "splitting")[1] for number in range(1500)])
        batch = files["batch.sh"].decode().replace("show() {", 'show() { printf "%s\\0" "$@" >>"$LOG"; printf "\\1" >>"$LOG"; return;')
        outcome, commands = self.traced(f"LOG=$PWD/log\n{batch}\nprintf '\\2'; /bin/cat log", files)
        received = outcome.stdout.rpartition(b"\2")[2].split(b"\1")[:-1]
        shown = []
        for command in commands:
            if command.get("arguments", [""])[0] == "show":
                words = [text for word in command["words"] if word["role"] == "argument" for text in word.get("results", [])]
                self.assertEqual(words, command["arguments"])
                shown.append(b"".join(word.encode(errors="surrogateescape") + b"\0" for word in words[1:] or [""]))
        self.assertGreater(len(received), 1000)
        self.assertEqual(shown, received)

    def test_a_declared_array_is_shown_by_its_name(self):
        _, commands = self.traced("x='p q'; declare -a list=(1 $x)")
        words = commands[-1]["words"]
        self.assertEqual([text for word in words if word["role"] == "argument" for text in word["results"]], commands[-1]["arguments"])
        self.assertEqual([text for word in words for text in word["results"]], ["declare", "-a", "list", "1", "p", "q"])

    def test_random_programs_behave_alike_when_watched(self):
        files = batch_files([generate(number)[1] for number in range(1000)])
        with self.shell.folder(files) as folder:
            plain = self.shell.run(["batch.sh"], folder)
        with self.shell.folder(files) as folder:
            watched = self.shell.run(["--record-all", "--trace=/dev/null", "batch.sh"], folder)
        self.assertEqual(plain.stdout.split(b"\0\1\0"), watched.stdout.split(b"\0\1\0"))

    def test_hostile_scripts_behave_as_under_bash(self):
        with Sandbox(SYSTEM_BASH) as bash:
            for name, script in HOSTILE.items():
                with self.subTest(name), bash.folder({"case.sh": script.encode()}) as folder:
                    self.assertEqual(self.traced(script, options=())[0], bash.run(["case.sh"], folder))

    def test_a_script_may_claim_any_descriptor(self):
        # Bash itself crashes on this one.
        script = 'for n in {3..300}; do eval "exec $n>>f"; done\nfor n in {3..300}; do echo $n >&$n; done\nseq 3 300 | cmp - f'
        outcome, commands = self.traced(script, options=())
        self.assertEqual((outcome.stderr, outcome.status), (b"", 0))
        self.assertIn("cmp - f", [command["text"] for command in commands])

    def test_each_mistake_raises_its_note(self):
        for kind, script in MISTAKES.items():
            with self.subTest(kind):
                self.assertEqual(self.notes_of(script), {kind})

    def test_everyday_commands_raise_none(self):
        self.assertEqual(self.notes_of(EVERYDAY), set())

    def test_secrets_are_masked(self):
        self.traced("API_TOKEN=$(echo uhagre2 | tr a-z n-za-m); read -s pin <pin; : $API_TOKEN $pin", {"pin": b"90817\n"})
        self.assertIn("API_TOKEN", self.text)
        self.assertNotRegex(self.text, "hunter2|\"90817")

    def test_explain_prints_the_stages_and_notes(self):
        script = "f='my notes.txt'; : $f ~/{a,b}/*.md; ls $f 2>&-"
        with self.shell.folder({"a/x.md": b""}) as folder:
            text = self.shell.run(["--explain", "-c", script], folder).stderr.decode()
            quiet = self.shell.run(["--explain", "--no-notes=split", "-c", script], folder).stderr.decode()
        self.assertRegex(text, r"(?s)brace.*tilde.*parameter.*splitting.*\[my\] \[notes.txt\].*pathname.*\[/SCRATCH/a/x.md\]")
        self.assertIn('Write "$f"', text)
        self.assertNotIn('Write "$f"', quiet)

    def test_explain_tells_arguments_from_other_words(self):
        with self.shell.folder({}) as folder:
            text = self.shell.run(["--explain", "-c", "declare -a list=(1) >out <<<text"], folder).stderr.decode()
        self.assertRegex(text, r"final +\[declare\] \[-a\] \[list\] element:\[1\] target:\[out\] input:\[text\]")

    def test_explain_gives_the_indices_of_a_sparse_array(self):
        with self.shell.folder({}) as folder:
            text = self.shell.run(["--explain", "-c", "list=(a b [5]=c d)"], folder).stderr.decode()
        self.assertIn("list = [(a b [5]=c [6]=d)]", text)

    def test_explain_does_not_call_an_associative_key_arithmetic(self):
        with self.shell.folder({}) as folder:
            text = self.shell.run(["--explain", "-c", "declare -A map; key=a; map[$key]=2"], folder).stderr.decode()
        self.assertRegex(text, r"\n  subscript +\S")
        self.assertNotRegex(text, r"\n  arithmetic ")

    def test_a_restricted_shell_writes_no_trace(self):
        with self.shell.folder() as folder:
            outcome = self.shell.run(["--trace=out", "-r", "-c", "echo ran"], folder)
            self.assertEqual((outcome.stdout, outcome.status, os.listdir(folder)), (b"", 2, []))

    def test_a_full_disk_is_reported_before_anything_runs(self):
        with self.shell.folder() as folder:
            outcome = self.shell.run(["--trace=/dev/full", "-c", "echo ran"], folder)
        self.assertEqual((outcome.stdout, outcome.status), (b"", 2))
        self.assertIn(b"No space left on device", outcome.stderr)

    def test_a_failure_names_how_the_file_was_saved(self):
        for cause, script in {"CRLF": b"true\r\n", "byte-order mark": b"\xef\xbb\xbftrue\n", "UTF-16": "true\n".encode("utf-16")}.items():
            with self.subTest(cause), self.shell.folder({"saved.sh": script}) as folder:
                self.assertRegex(self.shell.run(["saved.sh"], folder).stderr.decode(), f"\nsaved.sh: note: .*{cause}.*\n$")


if __name__ == "__main__":
    unittest.main()
