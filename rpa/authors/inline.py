"""Write a line of the author's Markdown again as MyST, with every character of text escaped."""

import re
from collections.abc import Iterable
from urllib.parse import quote

from markdown_it.tree import SyntaxTreeNode

from rpa.authors.mathematics import safe_tex
from rpa.authors.passage import GAP, Citation, Exhibit, Mention, Passage, Quote
from rpa.authors.places import todays_name
from rpa.authors.project import CONTROL
from rpa.authors.syntax import KEY
from rpa.errors import Fault
from rpa.inputs.fields import BASE
from rpa.markup import escape

_EMPHASIS = {"em": "*", "strong": "**"}


def as_text(text: str) -> str:
    # An entity such as &#10; can stand for any character.
    return str(escape(re.sub(r"[ \t\n]+", " ", CONTROL.sub(" ", text))))


class InlineWriter:
    def __init__(self, passage: Passage, faults: list[Fault]) -> None:
        self.passage, self._faults = passage, faults
        self.line = 1

    def fault(self, message: str) -> str:
        self._faults.append(Fault(self.passage.file, self.line, "", message))
        return ""

    def tex(self, source: str) -> str:
        try:
            return safe_tex(source)
        except ValueError as error:
            return self.fault(str(error))

    def write(self, nodes: Iterable[SyntaxTreeNode], line_break: str = " ") -> str:
        return "".join(self._node(node, line_break) for node in nodes)

    def _node(self, node: SyntaxTreeNode, line_break: str) -> str:
        if node.type in ("softbreak", "hardbreak"):
            self.line += 1
            return line_break if node.type == "hardbreak" else " "
        if node.type == "inline":
            return self.write(node.children, line_break).strip(" ")
        if mark := _EMPHASIS.get(node.type):
            return f"{mark}{self.write(node.children)}{mark}"
        if node.type == "link":
            return self._link(node)
        if node.type == "image":
            return self.fault("A figure needs a paragraph of its own, outside any list or table.")
        written = self._leaf(node)
        self.line += node.content.count("\n")
        return written

    def _leaf(self, node: SyntaxTreeNode) -> str:
        found = node.meta
        if node.type == "math_inline":
            return f"{{math}}`{self.tex(node.content)}`"
        if node.type == "quote":
            scenario, _, key = found["inside"].rpartition(":")
            return self._gap(Quote(scenario.strip() or BASE, key.strip(), self.line))
        if node.type == "exhibit":
            return self._gap(Exhibit(found["kind"], todays_name(found["name"]), self.line))
        if node.type in ("citation", "citations"):
            keys = tuple(re.findall(KEY, found["keys"]))
            before, after = (as_text(found.get(part, "").strip()) for part in ("before", "after"))
            return self._gap(Citation(keys, node.type == "citation", before, after, self.line))
        if node.type == "footnote":
            return self.fault("Footnotes are not supported. Put the note in the text.")
        return as_text(node.content)

    def _gap(self, mention: Mention) -> str:
        self.passage.mentions.append(mention)
        return f"{GAP}{len(self.passage.mentions) - 1}{GAP}"

    def _link(self, node: SyntaxTreeNode) -> str:
        address = str(node.attrs["href"])
        if not re.match(r"https?://\w|mailto:\w", address):
            return self.fault(
                f"The link to {address} must begin with https://, http:// or mailto:."
            )
        return f"[{self.write(node.children)}]({quote(address, safe='%/:?#@&=+,;~')})"
