#!/usr/bin/env python3
"""Checks a shell against the cases in .cases files, or records their expected results from bash.

The format is described in README.md beside this file.
"""

import argparse
import codecs
import concurrent.futures
import dataclasses
import difflib
import pathlib
import re
import sys

sys.dont_write_bytecode = True
from sandbox import SKIPPED, SYSTEM_BASH, Outcome, Sandbox, system_bash_is_reference

TITLE = re.compile(rb"^=== (.*)\n", re.MULTILINE)
SECTION = re.compile(rb"^--- (stdout|stderr|status)(?: (escaped|-?\d+))?\n", re.MULTILINE)


@dataclasses.dataclass
class Case:
    title: str
    script: bytes
    expected: Outcome

    @property
    def nacre_only(self):
        return self.title.endswith(" [nacre]")

    @property
    def known_failure(self):
        return self.title.endswith(" [known]")


def without_blank_tail(text):
    return text.rstrip(b"\n") + b"\n" if text.strip(b"\n") else b""


def parse_case(title, text):
    script, *sections = SECTION.split(text)
    expected = Outcome()
    for name, argument, body in zip(sections[::3], sections[1::3], sections[2::3]):
        if name == b"status":
            expected.status = int(argument)
        elif argument:
            setattr(expected, name.decode(), codecs.escape_decode(body.replace(b"\n", b""))[0])
        else:
            setattr(expected, name.decode(), without_blank_tail(body))
    return Case(title.decode(), without_blank_tail(script), expected)


def read_cases(path):
    """The comment at the top of a file, and its cases."""
    preamble, *rest = TITLE.split(path.read_bytes())
    cases = [parse_case(title, text) for title, text in zip(rest[::2], rest[1::2])]
    titles = [case.title for case in cases]
    for title in titles:
        if titles.count(title) > 1:
            sys.exit(f"{path}: two cases are named '{title}'")
    return preamble, cases


def format_stream(name, data):
    if not data:
        return b""
    legible = data.decode(errors="replace").encode() == data and not re.search(rb"[\0-\x08\x0b-\x1f\x7f]", data)
    if legible and data == without_blank_tail(data) and not TITLE.search(data) and not SECTION.search(data):
        return b"--- %s\n%s" % (name, data)
    lines = [codecs.escape_encode(line)[0].replace(b"\\'", b"'") for line in re.findall(rb"[^\n]*\n|[^\n]+", data)]
    return b"--- %s escaped\n" % name + b"".join(re.sub(rb"^[-=]", lambda m: b"\\x%02x" % m[0][0], line) + b"\n"
                                                 for line in lines)


def format_outcome(outcome):
    status = f"--- status {outcome.status}\n".encode() if outcome.status != 0 else b""
    return format_stream(b"stdout", outcome.stdout) + format_stream(b"stderr", outcome.stderr) + status


def run_cases(sandbox, cases, timeout):
    def run(case):
        with sandbox.folder({"case.sh": case.script}) as folder:
            return sandbox.run(["case.sh"], folder, timeout)

    with concurrent.futures.ThreadPoolExecutor(3) as pool:
        return list(pool.map(run, cases))


def record(sandbox, path, options):
    preamble, cases = read_cases(path)
    chosen = [case for case in cases if not case.nacre_only and re.search(options.only, case.title)]
    for case, outcome in zip(chosen, run_cases(sandbox, chosen, options.timeout)):
        if outcome.status == "timeout":
            sys.exit(f"{path}: '{case.title}' does not end")
        case.expected = outcome
    path.write_bytes(preamble + b"\n".join(b"=== %s\n%s%s" % (case.title.encode(), case.script,
                                                             format_outcome(case.expected)) for case in cases))
    return len(chosen), 0


def check(sandbox, path, options):
    """Prints each failure, and returns how many cases ran and how many failed."""
    cases = [case for case in read_cases(path)[1]
             if re.search(options.only, case.title) and not (options.confirm and case.nacre_only)]
    failures = 0
    for case, outcome in zip(cases, run_cases(sandbox, cases, options.timeout)):
        should_pass = options.confirm or not case.known_failure
        if (outcome == case.expected) == should_pass:
            continue
        failures += 1
        print(f"FAIL {path.name}: {case.title}")
        if not should_pass:
            print("    It passes now: remove the [known] mark.")
        expected, actual = (format_outcome(side).decode().splitlines() for side in (case.expected, outcome))
        for line in list(difflib.unified_diff(expected, actual, lineterm="", n=1))[2:40]:
            print("   ", line)
    return len(cases), failures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--record", action="store_true", help="write what the system's bash gives into the files")
    mode.add_argument("--confirm", action="store_true", help="check the system's bash against the files")
    parser.add_argument("--only", default="", metavar="REGEX", help="choose cases by their names")
    parser.add_argument("--timeout", type=float, default=60, metavar="SECONDS", help="for each case")
    parser.add_argument("paths", nargs="*", type=pathlib.Path,
                        help="the shell, unless bash is meant, and then files or folders (default: all)")
    options = parser.parse_intermixed_args()
    uses_bash = options.record or options.confirm
    if uses_bash and not system_bash_is_reference():
        print("The expected results are those of bash 5.2.15, which this system does not have.")
        return SKIPPED
    if not uses_bash and not options.paths:
        parser.error("name the shell to check")
    shell = SYSTEM_BASH if uses_bash else options.paths.pop(0)
    files = [file for path in options.paths or [pathlib.Path(__file__).parent]
             for file in (sorted(path.rglob("*.cases")) if path.is_dir() else [path])]
    with Sandbox(shell) as sandbox:
        counts = [(record if options.record else check)(sandbox, file, options) for file in files]
    total, failures = sum(count[0] for count in counts), sum(count[1] for count in counts)
    print(f"{total} cases recorded" if options.record else f"{total - failures} of {total} cases as expected")
    return 0 if total > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
