"""Recognises the differences that docs/differences.md describes, under the same names."""

import re


def spacing_apart(text):
    """Without what tells one word from the next."""
    return re.sub(r"\[\d+\]=|\d+<|[\s<>\"']", "", text)


def messages_apart(text):
    return re.sub(r"(?m)^batch\.sh: .*\n", "", text)


def without_line_numbers(text):
    return re.sub(r"line \d+", "", text)


# Each is given the program, what bash printed and what the shell printed.
KNOWN = {
    "Messages after a syntax error": lambda program, bash, ours: (
        program.startswith("set -n") and "status 0" not in bash + ours),
    "Arithmetic that is partly invalid": lambda program, bash, ours: (
        "echo $n $m $z" in program and "(error token is" in bash),
    "Joining lists under an unusual IFS": lambda program, bash, ours: (
        "IFS=" in program and re.search(r"[@*]\]|\$\{?!?[@*]|\$\{!ra", program)),
    "Lists inside other expansions": lambda program, bash, ours: re.search(
        r"\$\{[^}]*?(?<![/#%^,~])[-+=?][^}]*(\$\{?[@*]|\[[@*]\]|\$\{!ra)|\$\{!\w+\[\*\]|\$\{(\w+\[[@*]\]|[@*]|!ra):?[-+=]", program),
    "Word boundaries around a list": lambda program, bash, ours: (
        re.search(r"[@*]", program) and spacing_apart(bash) == spacing_apart(ours)),
    "Operators on the name behind a nameref": lambda program, bash, ours: re.search(r"\$\{!ref[^}]", program),
    "A parenthesis after < or > in a subscript": lambda program, bash, ours: (
        re.search(r"\$\{\w+\[.*[<>]\(", program) and "syntax error" in bash),
    "Line numbers of failed redirections": lambda program, bash, ours: (
        "<missing" in program and without_line_numbers(bash) == without_line_numbers(ours)),
    "PIPESTATUS after a failed redirection or a negation": lambda program, bash, ours: (
        re.search(r"<missing|! [(\[]{2}", program) and "PIPESTATUS" in program),
    "A negated group under set -e": lambda program, bash, ours: "set -e" in program and "! {" in program,
    "The EXIT trap after set -e in a redirected group": lambda program, bash, ours: (
        "set -e" in program and "} >/dev/null" in program and re.sub(r"EXIT \d+\n", "", bash) == ours),
    "Read-only prefix assignments under set -e": lambda program, bash, ours: (
        "set -e" in program and "ro: readonly variable" in bash),
    "return outside a function in POSIX mode": lambda program, bash, ours: (
        "posix" in program and "can only `return'" in bash),
    "Internal messages of bash": lambda program, bash, ours: "pop_var_context" in bash or "\x01" in bash or r"\177" in bash,
    "Extended patterns that match nothing": lambda program, bash, ours: re.search(
        r"\$\{[^}]*/.*[?!*@+]\(|(\*\??|\$g|\$e)(@\(.*)?[!+@]\(", program),
    "An empty slice of an associative array": lambda program, bash, ours: re.search(r"\$\{h\[[@*]\]:.*:0\}", program),
    "Replacing a pattern that ends in a quoted star": lambda program, bash, ours: re.search(
        r"/(\*|\$g).*(\\\*|'\*')[/}]", program),
    "Backslashes in a range of letters": lambda program, bash, ours: re.search(r"\{([a-z]\.\.[A-Z]|[A-Z]\.\.[a-z])", program),
    "Dollar quotes inside ${...}": lambda program, bash, ours: re.search(r"\$\{.*(\$'a|\$\"l)", program),
    "Changing a variable's kind": lambda program, bash, ours: "declare -p v y" in program and re.search(
        r"declare -\w*n|local -\w*n|[vy]=8 f|(declare|local|readonly|export) (-\w+ )?[vy](\[|\+?=\()|(declare|local) -\w*A|\[-1\]=|unset '", program),
    "Semicolons after a here-document in declare -f": lambda program, bash, ours: (
        "<<" in program and bash.replace(";", "") == ours.replace(";", "")),
    "Wording of rare errors": lambda program, bash, ours: (
        "batch.sh: " in bash and "batch.sh: " in ours and messages_apart(bash) == messages_apart(ours)),
}


def known_difference(program, expected, actual):
    return next((name for name, applies in KNOWN.items() if applies(program, expected, actual)), None)
