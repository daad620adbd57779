"""Random words, patterns and arithmetic over the variables of data/batch.sh."""

import random

SCALARS = ["e", "s", "t", "g", "w", "w", "up", "q", "nl", "path", "amp", "n", "u", "int", "ref", "1", "2", "3", "4", "#"]
ELEMENTS = ["a", "a[1]", "a[-1]", "a[n]", "a[7]", "h[k]", "h[k 2]", "h[$n]", 'h["k"]', "sparse[n+2]", "aref[1]", "s[0]"]
LISTS = ["@", "@", "*", "a[@]", "a[@]", "a[*]", "b[@]", "b[*]", "c[@]", "c[*]", "h[@]", "sparse[@]", "s[@]", "u[@]"]
INDIRECT = ["!r", "!ra", "!rk", "!ru", "!n", "!ref"]
PATTERN_PIECES = ["a", "b", "c", "x", " ", ".", "*", "*", "?", "[ab]", "[!a]", "[a-c]", "[[:alpha:]]", "[[:space:]]",
                  "[]a]", "\\*", "'*'", '"?"', "$g", '"$g"', "$e", "é", ":"]


class Words:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def pick(self, *choices):
        """One of the choices; a function is called."""
        choice = self.random.choice(choices)
        return choice() if callable(choice) else choice

    def chance(self, probability):
        return self.random.random() < probability

    def some(self, make, low, high, separator=""):
        return separator.join(make() for _ in range(self.random.randint(low, high)))

    def word(self, depth=2):
        return self.some(lambda: self.part(depth), 1, 3 if depth == 2 else 2)

    def part(self, depth):
        return self.pick(lambda: self.pick("a", "b-c", "x:y", "1", "=", "é", "\\ ", "\\\\", "\\$", "/", "~", "f*", "%"),
                         lambda: self.pick("''", '""', "'c d'", "'$s'", "$'\\t'", "$'a\\'b'", '$"l"', "'*'"),
                         lambda: self.double_quoted(depth), lambda: self.double_quoted(depth),
                         lambda: self.expansion(depth), lambda: self.expansion(depth), lambda: self.expansion(depth))

    def double_quoted(self, depth):
        return '"' + self.quoted_text(depth) + '"'

    def quoted_text(self, depth):
        return self.some(lambda: self.pick(lambda: self.pick("-", " ", "\\a", '\\"', "\\$", "\\\\", "*", "~"),
                                           lambda: self.expansion(depth), lambda: self.expansion(depth)), 1, 2)

    def expansion(self, depth):
        if depth <= 0 or self.chance(0.3):
            return self.pick("$@", "$*", "$2", "$3", "$#", *["${%s}" % self.parameter() for _ in range(8)])
        return self.pick(*[lambda: self.operation(depth - 1)] * 8,
                         lambda: f"$(echo {self.word(depth - 1)})",
                         lambda: self.pick("`echo $s`", "`echo \\$t`", "$(:)", "$(printf 'a\\n\\nb\\n\\n')"),
                         lambda: f"$(({self.arithmetic(1)}))")

    def parameter(self):
        return self.pick(*self.pick(SCALARS, SCALARS, SCALARS, ELEMENTS, LISTS, LISTS, LISTS, INDIRECT))

    def operation(self, depth):
        def operand():
            return self.some(lambda: self.pick(lambda: self.part(depth), lambda: self.part(depth), " "), 0, 2)

        def offset():
            return self.pick("0", "1", "2", " -1", " -2", "n", "(m)", "$n", "9", " -9", "n>2?1:0")

        def replacement():
            return self.pick("", "/", "/X", "/&&", "/\\&", "/$amp", '/"$amp"', "/ ", lambda: "/" + operand())

        if self.chance(0.1):
            return self.pick(lambda: "${#%s}" % self.pick(*SCALARS, *ELEMENTS, *LISTS), "${!a[@]}", "${!sparse[*]}",
                             "${!h[@]}", "${!nu@}", "${!r*}", "${!b[@]}")
        return "${%s%s}" % (self.parameter(), self.pick(
            *[lambda: self.pick("-", ":-", "+", ":+") + operand()] * 3,
            lambda: self.pick("=", ":=", ":=", ":?") + operand(),
            *[lambda: self.pick("#", "##", "%", "%%") + self.pattern(1)] * 2,
            *[lambda: self.pick("/", "//", "//", "/#", "/%") + self.pattern(1) + replacement()] * 2,
            lambda: ":" + offset() + self.pick("", lambda: ":" + offset()),
            lambda: self.pick("^", "^^", ",", ",,", "~", "~~") + self.pick("", "", "[a-h]", "?"),
            lambda: "@" + self.pick(*"QEAaULuKk")))

    def pattern(self, depth, blank=" "):
        def piece():
            if depth > 0 and self.chance(0.15):
                return self.pick(*"@*+?!") + "(" + self.some(lambda: self.pattern(depth - 1, blank), 1, 2, "|") + ")"
            return self.pick(*PATTERN_PIECES).replace(" ", blank)

        return self.some(piece, 1, 3)

    def braces(self, depth=2):
        def item():
            return self.pick("", "a", "b", "$n", "${s}", "'x,y'", "\\,", "1", "~", '"$@"',
                             lambda: self.braces(depth - 1) if depth > 0 else "c")

        def end():
            return self.pick("1", "3", "-2", "03", "-01", "10", "a", "e", "C", "+2", "$n", "")

        return self.some(lambda: self.pick(
            lambda: "{" + self.some(item, 1, 3, ",") + "}", lambda: "{" + self.some(item, 2, 2, ",") + "}",
            lambda: "{" + end() + ".." + end() + self.pick("", "", "..2", "..-3", "..0") + "}",
            lambda: self.pick("x", "-", "{", "}", ",", "{}", "$n", "\\{", "'}'")), 1, 3 if depth == 2 else 1)

    def arithmetic(self, depth):
        def place():
            return self.pick("n", "m", "z", "u", "int", "nums[1]", "nums[z]", "nums[z++]", "h[3]", "sparse[-1]")

        def inner():
            return self.arithmetic(depth - 1)

        def blank():
            return self.pick("", " ")

        if depth <= 0:
            return self.pick(place, place, lambda: self.pick("0", "1", "2", "7", "$n", "$m", "x", "$x", "e", "${#s}"),
                             lambda: self.pick("1", "2", "3", "5", "010", "0x1f", "2#101", "64#_@", "36#Z", '"1"',
                                               "9223372036854775807", "63", "4", "08" if self.chance(0.2) else "6"))
        operators = "+ - * / % + - * ** << >> < <= > >= == != & ^ | && || ,".split()
        return self.pick(*[lambda: inner() + blank() + self.pick(*operators) + blank() + inner()] * 4,
                         lambda: "(" + inner() + ")",
                         lambda: self.pick(*"-+!~") + inner(),
                         lambda: f"{inner()} ? {inner()} : {inner()}",
                         lambda: f"({place()}{blank()}{self.pick('', '', *'+-*/%&|^', '<<', '>>')}={inner()})",
                         lambda: self.pick("++%s", "--%s", "%s++", "%s--") % place(),
                         lambda: self.arithmetic(0))
