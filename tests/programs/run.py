#!/usr/bin/env python3
"""Runs a real program under a shell and under bash, and compares all that it prints."""

import argparse
import concurrent.futures
import dataclasses
import difflib
import os
import pathlib
import re
import sys

HERE = pathlib.Path(__file__).resolve().parent
sys.dont_write_bytecode = True
sys.path.append(str(HERE.parent / "cases"))
from sandbox import SKIPPED, SYSTEM_BASH, Sandbox

SCRIPT_FOLDERS = ["/etc", "/usr/bin", "/usr/sbin", "/usr/lib", "/usr/libexec", "/usr/share", "/var/lib/dpkg/info"]


@dataclasses.dataclass
class Program:
    """Its driver is data/NAME/run.sh."""

    needs: str
    # Bash must print this, which shows that the program did its work.
    proof: bytes


PROGRAMS = {
    "autotools": Program("/usr/bin/libtoolize", b"\ngood day\n"),
    "bats": Program("/usr/bin/bats", b"ok 3 is skipped # skip not today"),
    "completion": Program("/usr/share/bash-completion/bash_completion", b"_longopt ls\n"),
    "ldd": Program("/usr/bin/ldd", b"libc.so"),
    "neofetch": Program("/usr/bin/neofetch", b"Kernel"),
    "scripts": Program("/usr/bin/ldd", b"/usr/bin/ldd 0"),
    "shunit2": Program("/usr/share/shunit2/shunit2", b"Ran 3 tests."),
    "zgrep": Program("/usr/bin/zgrep", b"2:it's two"),
}


def is_shell_script(path):
    if path.is_symlink() or not path.is_file() or not path.stat().st_mode & 0o004:
        return False
    if path.suffix in (".sh", ".bash") or "bash-completion/completions" in str(path):
        return True
    with path.open("rb") as file:
        return re.match(rb"#! ?\S*/(env )?(ba|da)?sh\b", file.read(40)) is not None


def installed_scripts():
    paths = (pathlib.Path(parent, name) for folder in SCRIPT_FOLDERS for parent, _, names in os.walk(folder)
             for name in names if "." not in name or name.endswith((".sh", ".bash")) or "completion" in parent
             or "dpkg" in parent)
    return b"".join(os.fsencode(path) + b"\0" for path in sorted(filter(is_shell_script, paths)))


def transcript(shell, files):
    with Sandbox(shell) as sandbox, sandbox.folder(files) as folder:
        outcome = sandbox.run(["run.sh"], folder, timeout=600)
    return b"%s--- stderr\n%s--- status %s\n" % (outcome.stdout, outcome.stderr, str(outcome.status).encode())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shell")
    parser.add_argument("program", choices=PROGRAMS)
    options = parser.parse_args()
    program = PROGRAMS[options.program]
    if not os.path.exists(program.needs) :
        print(f"This needs {program.needs} .")
        return SKIPPED

    files = {path.name: path.read_bytes() for path in (HERE / "data" / options.program).iterdir()}
    if options.program == "scripts":
        files["scripts"] = installed_scripts()
        print(files["scripts"].count(0), "scripts")
    with concurrent.futures.ThreadPoolExecutor() as pool:
        expected, actual = pool.map(lambda shell: transcript(shell, files), [SYSTEM_BASH, options.shell])
    if program.proof not in expected:
        print(f"Even under bash the output lacks {program.proof!r}:\n{expected.decode(errors='replace')[-3000:]}")
        return 1
    sides = [side.decode(errors="backslashreplace").split("\n") for side in (expected, actual)]
    for line in list(difflib.unified_diff(*sides, "bash", options.shell, lineterm="", n=1))[:200]:
        print(line)
    print(f"{len(sides[0])} lines, {'the same' if expected == actual else 'different'}")
    return 0 if expected == actual else 1


if __name__ == "__main__":
    sys.exit(main())
