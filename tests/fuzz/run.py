#!/usr/bin/env python3
"""Runs the fuzz targets one after another, and reports what each was given and what it found."""

import argparse
import os
import re
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
TARGETS = sorted(folder.name for folder in (HERE / "inputs").iterdir())
READS_SCRIPTS = ("parser", "expansion")
READS_TRACES = ("protocol", "trace")
MOST_FINDINGS = 12
TRACED_SCRIPTS = (
    'f="a b"; echo $f ~/{x,y} /e* "${f#a}" $((1 + 2)) >/dev/null',
    "g() { local -a l=(1 2); false; }; g | : && x=$(echo a)",
    "trap : EXIT; [[ a == b* ]]; case a in a) missing ;; esac; : & wait",
)


def add_seeds(target: str, corpus: Path, shell: Path) -> None:
    """Real scripts from the cases, or real traces."""
    if target in READS_SCRIPTS:
        for file in (HERE.parent / "cases").rglob("*.cases"):
            scripts = re.findall(rb"^=== [^\n]*\n(.*?)(?=^--- |^=== |\Z)", file.read_bytes(), re.M | re.S)
            for number, script in enumerate(scripts):
                (corpus / f"{file.stem}-{number}").write_bytes(script)
    elif target in READS_TRACES:
        for number, script in enumerate(TRACED_SCRIPTS):
            with tempfile.TemporaryDirectory() as folder:
                command = [shell, f"--trace={corpus}/trace-{number}", "-c", script]
                subprocess.run(command, cwd=folder, env={"PATH": folder}, capture_output=True, check=False)


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def fuzz(target: str, build: Path, seconds: int) -> int:
    """Starts again after each finding, until the time is used up. Returns the number of findings."""
    work = build / "fuzz" / target
    corpus = work / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    add_seeds(target, corpus, build / "bin/nacre-sh")
    command = [build / "bin/fuzzer", corpus, HERE / "inputs" / target, f"-artifact_prefix={work}/", "-timeout=30",
               "-print_final_stats=1", f"-max_len={16384 if target in READS_TRACES else 600}"]
    if target not in (*READS_TRACES, "scanner"):
        command.append(f"-dict={HERE}/shell.dict")
    start, cpu_before = time.monotonic(), children_cpu_seconds()
    executions = findings = 0
    while findings < MOST_FINDINGS and (left := round(seconds - (time.monotonic() - start))) > 0:
        log = work / f"{time.time_ns()}.log"
        with log.open("wb") as output:
            status = subprocess.call([*command, f"-max_total_time={left}"], stderr=output,
                                     env={**os.environ, "NACRE_FUZZ_TARGET": target})
        executions += sum(map(int, re.findall(rb"number_of_executed_units: (\d+)", log.read_bytes())))
        if status != 0:
            findings += 1
            print(f"{target}: a finding, described in {log}", flush=True)
    print(f"{target}: {time.monotonic() - start:.0f} s, {children_cpu_seconds() - cpu_before:.0f} s of CPU, "
          f"{executions} executions, {findings} findings", flush=True)
    return findings


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="a build folder with NACRE_SANITIZE=address")
    parser.add_argument("--seconds", type=int, default=600, help="for each target (default: %(default)s)")
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"default: {' '.join(TARGETS)}")
    options = parser.parse_args()
    if unknown := set(options.targets) - set(TARGETS):
        parser.error(f"there is no target {', '.join(sorted(unknown))}")
    findings = [fuzz(target, options.build.resolve(), options.seconds) for target in options.targets or TARGETS]
    return 1 if any(findings) else 0


if __name__ == "__main__":
    sys.exit(main())
