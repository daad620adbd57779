#!/usr/bin/env python3
"""Runs seeded random programs under a shell and under bash, and reports where their output or status differs."""

import argparse
import collections
import pathlib
import sys

HERE = pathlib.Path(__file__).resolve().parent
sys.dont_write_bytecode = True
sys.path.append(str(HERE.parent / "cases"))
from known import known_difference
from programs import Programs, generate
from sandbox import SKIPPED, SYSTEM_BASH, Sandbox, system_bash_is_reference

BATCH_SIZE = 500
TREE = ["f1", "f2", "F3", "a.c", "b c", ".hidden", "dir/f1", "dir/b.c", "dir/.h/f4", "dir/sub/f5", "d2/sub/x.c"]


def batch_files(programs):
    """What `bash batch.sh` needs to run the programs."""
    files = {f"tree/{name}": b"" for name in TREE}
    files["batch.sh"] = (HERE / "data/batch.sh").read_bytes()
    files["programs"] = "".join(program + "\0" for program in programs).encode()
    return files


def run_batch(sandbox, programs):
    """What each program printed, then its status. A batch shares one shell, and each program is a subshell."""
    with sandbox.folder(batch_files(programs)) as folder:
        results = sandbox.run(["batch.sh"], folder, timeout=120).stdout.split(b"\0\1\0")[:-1]
    if len(results) < len(programs):
        results.append(b"the batch ended or hung here")
        results += run_batch(sandbox, programs[len(results):]) if len(results) < len(programs) else []
    return results


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shell")
    parser.add_argument("--first", type=int, default=0, help="the number, and so the seed, of the first program")
    parser.add_argument("--count", type=int, default=3000)
    parser.add_argument("--family", choices=sorted(set(Programs.FAMILIES)))
    parser.add_argument("--show", type=int, default=5, help="how many of the shortest differences to print per family")
    parser.add_argument("--forking", action="store_true", help="compare with the same shell made to fork, not with bash")
    options = parser.parse_args()
    if not options.forking and not system_bash_is_reference():
        print("The comparison is with bash 5.2.15, which this system does not have.")
        return SKIPPED

    differences = collections.defaultdict(list)
    known = collections.Counter()
    end = options.first + options.count
    with Sandbox(options.shell if options.forking else SYSTEM_BASH) as bash, Sandbox(options.shell) as shell:
        bash.variables = {"NACRE_FORK_SUBSTITUTIONS": "1"} if options.forking else {}
        for start in range(options.first, end, BATCH_SIZE):
            numbers = range(start, min(start + BATCH_SIZE, end))
            families, programs = zip(*(generate(number, options.family) for number in numbers))
            for number, family, program, expected, actual in zip(numbers, families, programs,
                                                                 run_batch(bash, programs), run_batch(shell, programs)):
                if expected == actual:
                    continue
                expected, actual = (side.decode(errors="backslashreplace") for side in (expected, actual))
                if not options.forking and (name := known_difference(program, expected, actual)):
                    known[name] += 1
                else:
                    differences[family].append((len(program), number, program, expected, actual))

    for family, found in differences.items():
        for _, number, program, expected, actual in sorted(found)[:options.show]:
            print(f"--- {family} {number}\n{program}\n  bash:  {expected!r}\n  shell: {actual!r}")
    for name, count in known.most_common():
        print(f"{count} known: {name}")
    counts = {family: len(found) for family, found in differences.items()}
    print(f"{options.count} programs, {sum(counts.values())} new differences {counts or ''}")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
