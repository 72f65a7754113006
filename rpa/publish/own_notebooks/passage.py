"""An executed notebook as an appendix of the authors' text, which is then read as any other."""

import base64
import posixpath
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from rpa.authors.project import Project
from rpa.errors import Fault, InputError
from rpa.markup import escape
from rpa.publish.own_notebooks.in_kernel import TABLE

_PICTURES = {"image/png": "png", "image/jpeg": "jpg", "image/svg+xml": "svg"}
_IMAGE = re.compile(r"(?<=\]\()(?:attachment:)?[^()\s:]+\.(?i:png|jpe?g|svg)(?=[\s)])")


class Appendix:
    def __init__(self, path: Path, name: str, language: str, cells: list[Any]) -> None:
        self.path, self.name, self._language = path, name, language
        self.pictures: dict[str, bytes] = {}  # by path from the passage's folder
        self.warnings: list[Fault] = []
        self._lines: list[tuple[int, str]] = []  # each with the number of its cell
        self._heading = str(escape(path.stem.replace("_", " ").capitalize()))
        title = f"# {self._heading}"
        for cell in cells:
            self._cell = cell.metadata.get("number", 1)
            for block in filter(str.strip, self._blocks(cell)):
                self._lines += [(self._cell, line) for line in f"{block.strip()}\n".split("\n")]
        if not re.match(r"#+ ", self.markdown):
            self._lines[:0] = [(1, title), (1, "")]

    @property
    def markdown(self) -> str:
        return "\n".join(line for _, line in self._lines)

    def located(self, fault: Fault) -> Fault:
        """A fault at a line of the Markdown, by its cell."""
        cell = self._lines[min(fault.line or 1, len(self._lines)) - 1][0]
        return Fault(f"{self.path}, cell {cell}", None, fault.key, fault.message)

    def _fault(self, message: str) -> Fault:
        return Fault(f"{self.path}, cell {self._cell}", None, "", message)

    def _blocks(self, cell: Any) -> list[str]:
        if {"remove-cell", "remove-output"} & set(cell.metadata.get("tags", [])):
            return []
        if cell.cell_type == "markdown":
            self._heading = [self._heading, *re.findall(r"(?m)^#+ +([^{\n]+)", cell.source)][-1]
            return [_IMAGE.sub(lambda found: self._linked(found[0], cell), cell.source)]
        options = dict(re.findall(r"(?m)^#\| *([\w-]+): *(.*\S)", cell.source))
        return [self._output(output, options) for output in cell.get("outputs", [])]

    def _linked(self, address: str, cell: Any) -> str:
        name = unquote(address.removeprefix("attachment:"))
        if attached := cell.get("attachments", {}).get(name):
            content = base64.b64decode(next(iter(attached.values())))
        else:
            project = Project(self.path.parents[2])
            try:
                project.figure(address, "/".join(self.path.parts[-3:-1]))
            except ValueError as error:
                raise InputError([self._fault(f"The figure {name} {error}")]) from None
            (content,) = project.files.values()
        # Jupyter names every pasted picture alike.
        name = f"{self.name}_{len(self.pictures) + 1}_{name}" if attached else name
        self.pictures[path := f"{self.name}/{posixpath.basename(name)}"] = content
        return quote(path)

    def _output(self, output: Any, options: dict[str, str]) -> str:
        data = output.get("data", {})
        if TABLE in data:
            table = data[TABLE]["markdown"]
            return table and f"Table: {self._caption(options, 'tbl')}\n\n{table}"
        if kind := next((kind for kind in _PICTURES if kind in data), None):
            path = f"{self.name}/{self.name}_{len(self.pictures) + 1}.{_PICTURES[kind]}"
            is_text = kind == "image/svg+xml"
            self.pictures[path] = data[kind].encode() if is_text else base64.b64decode(data[kind])
            caption, _, label = self._caption(options, "fig").partition(" {#")
            return f"![{caption}]({path})" + (f"{{#{label}" if label else "")
        if written := data.get("text/markdown") or data.get("text/latex"):
            return str(written)
        text = output.get("text") or data.get("text/plain", "")
        if data and re.match(r"[\[(]*(<|Text\()", text):  # only the name of an object
            if not re.search(r"matplotlib|Axes|^\[?Text\(", text):
                message = "An output was left out. Show a DataFrame, a figure, Markdown or text."
                self.warnings.append(self._fault(message))
            return ""
        return f"~~~~~~\n{text.rstrip()}\n~~~~~~" if text.strip() else ""

    def _caption(self, options: dict[str, str], kind: str) -> str:
        caption = options.get(f"caption-{self._language}") or options.get("caption")
        if not caption:
            message = "Its heading stands in for a caption. Add a line such as #| caption: Catch."
            self.warnings.append(self._fault(message))
        label = options.pop("label", None)  # only the cell's first table or figure can bear it
        return (caption or self._heading.strip()) + (f" {{#{kind}:{label}}}" if label else "")
