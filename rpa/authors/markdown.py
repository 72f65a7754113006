"""Parse an author's Markdown, and write out again only the blocks that are known to be safe."""

import json
import posixpath
import re
from pathlib import PurePosixPath
from urllib.parse import unquote

from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup

from rpa.authors.inline import InlineWriter, as_text
from rpa.authors.passage import HEADING, Exhibit, Passage
from rpa.authors.places import APPENDIX
from rpa.authors.project import Project
from rpa.authors.syntax import parser, without_comments
from rpa.errors import Fault
from rpa.markup import EMPTY, plain

_CAPTION = re.compile(r"(?s)(?:Table)?: +(?P<text>.+?)(?:\s*\{#(?P<name>[^{}]+)\})?")
_NO_DIRECTIVE = "Directives are not allowed. Write plain Markdown."


def read_passage(project: Project, name: str, shown: str, faults: list[Fault]) -> Passage:
    """`shown` is the file's name in a message. What is wrong with it is added to `faults`."""
    passage, text = Passage(shown), project.text(name)
    writer = _BlockWriter(passage, faults, project, name)
    blocks = list(SyntaxTreeNode(parser().parse(without_comments(text))).children)
    passage.omitted = not blocks and bool(re.search(r"<!--\s*omit\s*-->", text))
    if blocks and posixpath.basename(name).startswith(APPENDIX):
        if blocks[0].type == "heading":
            passage.title = writer.title(blocks.pop(0))
        if not passage.title:
            writer.fault("An appendix begins with its title, such as: # Sampling sites")
    passage.myst = writer.document(blocks)
    return passage


class _BlockWriter(InlineWriter):
    def __init__(self, passage: Passage, faults: list[Fault], project: Project, name: str) -> None:
        super().__init__(passage, faults)
        self._project, self._path = project, PurePosixPath(name)
        self._levels: list[str] = []

    def document(self, blocks: list[SyntaxTreeNode]) -> str:
        written = []
        for node, following in zip(blocks, [*blocks[1:], None], strict=False):
            self._go_to(node)
            if node.type == "table":
                written.append(self._table(node))
            elif following and following.type == "table" and _caption(node):
                continue
            elif node.type == "heading":
                written.append(self._heading(node))
            elif node.type.startswith("math_block"):
                name = self._define("equation", node.info).name
                written.append(f"$$\n{self.tex(node.content)}\n$$ ({name})")
            elif node.type == "paragraph" and [c.type for c in node[0].children] == ["image"]:
                written.append(self._figure(node[0][0]))
            else:
                written.append(self._prose(node))
        return "\n\n".join(filter(None, written))

    def title(self, heading: SyntaxTreeNode) -> str:
        # The site's menus would show the key, and a link cannot stand inside the contents' links.
        if any(
            part.type in ("citation", "citations", "exhibit", "link") for part in heading.walk()
        ):
            self.fault("A heading cannot hold a citation, reference or link. Move it to the text.")
        return self.write(heading.children)

    def _go_to(self, node: SyntaxTreeNode) -> None:
        self.line = node.map[0] + 1 if node.map else self.line

    def _prose(self, node: SyntaxTreeNode) -> str:
        self._go_to(node)
        if node.type == "paragraph":
            if re.match(r":::+\s*\{", node[0].content):
                return self.fault(_NO_DIRECTIVE)
            return self.write(node.children, "\\\n")
        if node.type in ("fence", "code_block"):
            if node.info.strip().startswith("{"):
                return self.fault(_NO_DIRECTIVE)
            return "\\\n".join(as_text(x.strip()) for x in node.content.split("\n") if x.strip())
        if node.type == "blockquote":
            return self._nested(node, "> ", "> ")
        if node.type in ("bullet_list", "ordered_list"):
            mark = "- " if node.type == "bullet_list" else f"{node.attrs.get('start', 1)}. "
            return "\n\n".join(self._nested(item, mark, " " * len(mark)) for item in node.children)
        if node.type == "hr":
            return ""
        return self.fault("A heading, table or numbered equation cannot be in a list or quotation.")

    def _nested(self, node: SyntaxTreeNode, first: str, others: str) -> str:
        return first + "\n\n".join(map(self._prose, node.children)).replace("\n", f"\n{others}")

    def _heading(self, node: SyntaxTreeNode) -> str:
        """At its depth among the author's headings: a tagged PDF may not skip a level."""
        self._levels = [*(level for level in self._levels if level < node.tag), node.tag]
        title = self.title(node) or self.fault("A heading is empty. Give it words.")
        return f"{HEADING}{'#' * len(self._levels)} {title}"

    def _define(self, kind: str, name: str | None) -> Exhibit:
        unnamed = f"{re.sub(r'[^a-z0-9]', '-', self._path.stem)}-{len(self.passage.exhibits)}"
        if name and not re.fullmatch(r"[a-z]([a-z0-9_-]*[a-z0-9])?", name):
            self.fault(f"{name} cannot name a {kind}. Use lower-case letters, digits, _ and -.")
        self.passage.exhibits.append(Exhibit(kind, name or unnamed, self.line))
        return self.passage.exhibits[-1]

    def _line(self, markdown: str) -> str:
        return self.write(SyntaxTreeNode(parser().parseInline(markdown)).children)

    def _table(self, node: SyntaxTreeNode) -> str:
        above = node.previous_sibling
        if above is None or not (caption := _caption(above)):
            return self.fault("A table needs a caption above it, such as: Table: Sites. {#sites}")
        self._go_to(above)
        anchor, title = self._define("table", caption["name"]).anchor, self._line(caption["text"])
        rows = [row for part in node.children for row in part.children]
        if len(rows) < 2:
            return self.fault("The table has a header and no rows. Give it one, or remove it.")
        lines = []
        for row in rows:
            self._go_to(row)
            lines.append([self.write(cell.children) or EMPTY for cell in row.children])
        lines.insert(1, ["--:" if "right" in str(c.attrs) else ":--" for c in rows[0].children])
        body = "\n".join(f"| {' | '.join(line)} |" for line in lines)
        return f":::{{table}} {title}\n:name: {anchor}\n\n{body}\n:::"

    def _figure(self, image: SyntaxTreeNode) -> str:
        address = unquote(str(image.attrs["src"]))
        try:
            path = self._project.figure(str(image.attrs["src"]), str(self._path.parent))
        except ValueError as error:
            return self.fault(f"The figure {address} {error}")
        words = [part.content or " " * part.type.endswith("break") for part in _leaves(image)]
        alternative = plain(Markup(as_text("".join(words))))
        caption = self._line(str(image.attrs.get("title", "")).strip() or image.content)
        if not alternative or not caption:
            return self.fault(f'Describe the figure: ![What it shows]({address} "Its caption.")')
        stem = re.sub(r"[^a-z0-9_]+", "-", PurePosixPath(address).stem.lower()).strip("-_")
        anchor = self._define("figure", stem if stem[:1].isalpha() else None).anchor
        alternative = json.dumps(alternative, ensure_ascii=False)
        return f":::{{figure}} {path}\n:name: {anchor}\n:alt: {alternative}\n\n{caption}\n:::"


def _caption(node: SyntaxTreeNode) -> re.Match[str] | None:
    return _CAPTION.fullmatch(node[0].content) if node.type == "paragraph" else None


def _leaves(node: SyntaxTreeNode) -> list[SyntaxTreeNode]:
    return [part for part in node.walk(include_self=False) if part.token]
