"""A folder includes only the folders that its CMakeLists.txt lists before it, and the engine includes no Qt."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def layers_in_order():
    layers = []
    for top in ("shellcore", "ui"):
        for names in re.findall(r"set\(\w*layers ([^)]*)\)", (ROOT / top / "CMakeLists.txt").read_text()):
            layers += [f"{top}/{name}" for name in names.split()]
    return layers


LAYERS = layers_in_order()


def layer_of(path):
    return "/".join(path.split("/")[:2])


def violations(path, text):
    if layer_of(path) not in LAYERS:
        return [f"{path} is in no layer"]
    allowed = LAYERS[:LAYERS.index(layer_of(path)) + 1]
    wrong = [name for name in re.findall(r'^#include "([^"]+)"', text, re.M)
             if layer_of(name) not in allowed and not name.endswith(".moc")]
    if path.startswith("shellcore/"):
        wrong += re.findall(r"^#include <(Q[^>]+)>", text, re.M)
    return [f"{path} includes {name}" for name in wrong]


class LayersTest(unittest.TestCase):
    def test_the_rule(self):
        self.assertFalse(violations("ui/window/a.cpp", '#include "shellcore/syntax/tree.h"\n#include <QWidget>'))
        self.assertTrue(violations("shellcore/syntax/a.cpp", '#include "shellcore/exec/b.h"'))
        self.assertTrue(violations("shellcore/exec/a.cpp", "#include <QString>"))
        self.assertTrue(violations("ui/unlisted/a.cpp", ""))

    def test_the_sources(self):
        sources = [file for top in ("shellcore", "ui") for file in (ROOT / top).rglob("*") if file.suffix in (".h", ".cpp")]
        self.assertTrue(sources)
        found = [line for file in sources for line in violations(str(file.relative_to(ROOT)), file.read_text("utf-8"))]
        self.assertFalse(found, "\n" + "\n".join(found))


if __name__ == "__main__":
    unittest.main()
