"""Recognises the differences that docs/differences.md describes, under the same names."""

import re

# Each has a name, and regular expressions for the program and for what bash printed.
KNOWN = [
]


def known_difference(program, expected, actual):
    for name, in_program, in_expected in KNOWN:
        if re.search(in_program, program, re.DOTALL) and re.search(in_expected, expected, re.DOTALL):
            return name
    return None
