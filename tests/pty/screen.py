"""Just enough of a terminal to turn a shell's output into the text that a user would see."""

import re
import unicodedata

TOKEN = re.compile(r"\x1b\[([0-9;?>=]*)[ -/]*([@-~])|\x1b\][^\a\x1b]*(?:\a|\x1b\\)|\x1b[()].|\x1b.|.", re.S)


class Screen:
    """Lines of cells, with unlimited scrollback."""

    def __init__(self, columns):
        self.columns = columns
        self.lines = [[]]
        self.row = self.column = 0

    def feed(self, text):
        for token in TOKEN.finditer(text):
            if token[2]:
                self._control(token[2], int(token[1]) if token[1].isdigit() else 1)
            elif len(token[0]) == 1:
                self._character(token[0])
        return self

    def text(self):
        return "\n".join("".join(line).rstrip() for line in self.lines)

    def _line_feed(self):
        self.row += 1
        if self.row == len(self.lines):
            self.lines.append([])

    def _character(self, character):
        if character == "\r":
            self.column = 0
        elif character == "\n":
            self._line_feed()
        elif character == "\b":
            self.column = max(0, min(self.column, self.columns - 1) - 1)
        elif character == "\t":
            self.column += 8 - self.column % 8
        elif character >= " ":
            cells = [character, ""] if unicodedata.east_asian_width(character) == "W" else [character]
            if self.column + len(cells) > self.columns:
                self.column = 0
                self._line_feed()
            line = self.lines[self.row]
            line.extend(" " * (self.column - len(line)))
            line[self.column : self.column + len(cells)] = cells
            self.column += len(cells)

    def _control(self, command, count):
        line = self.lines[self.row]
        if command == "A":
            self.row = max(0, self.row - count)
        elif command == "C":
            self.column += count
        elif command == "D":
            self.column = max(0, self.column - count)
        elif command == "K":
            del line[self.column :]
        elif command == "P":
            del line[self.column : self.column + count]
        elif command == "@":
            line[self.column : self.column] = " " * count
