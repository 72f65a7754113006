"""Native Word equations, made by pandoc in one pass."""

import io
import re
from copy import deepcopy
from typing import Any

import docx
from bs4 import BeautifulSoup, Tag
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from rpa.errors import BuildError
from rpa.publish import pandoc
from rpa.publish.word.fields import element

_SPACE = "\\text{\u00a0\u00a0\u00a0}"


def _portable(tex: str) -> str:
    """The same equation, in the forms that LibreOffice too can set."""
    # It drops a wide space, slants upright letters and takes a star for a product, unless as text.
    tex = tex.replace(r"\qquad", 2 * _SPACE).replace(r"\quad", _SPACE)
    tex = re.sub(r"\\mathrm(?=\{[A-Za-z]+\})", r"\\text", tex)
    tex = re.sub(r"\^(\*|\{\*\})", r"^{\\text{*}}", tex)
    # It reads a bar as "or", and fails on the wrapper that Sphinx puts round a matrix.
    tex = re.sub(r"(?<!\\left)(?<!\\right)\\(vert|mid)\b", r"\\text{|}", tex)
    tex = re.sub(r"\\(begin|end)\{split\}", "", tex)
    # It cannot put a script on a closing bracket, only on a bracketed whole.
    tokens, opened = re.findall(r"(?s)\\(?:left|right)[][()]|\\.|.", tex), []
    for index, token in enumerate(tokens):
        if token in "([":
            opened.append(index)
        elif token in ")]" and opened:
            start = opened.pop()
            if tokens[index + 1 : index + 2] in (["^"], ["_"]):
                tokens[start], tokens[index] = rf"\left{tokens[start]}", rf"\right{token}"
    return "".join(tokens)


class Equations:
    def __init__(self, manuscript: BeautifulSoup) -> None:
        scripts = {str(script): script for script in manuscript.select("script")}
        self._made: dict[str, Any] = {}
        if not scripts:
            return
        html = "".join(f"<p>{_portable(script)}</p>" for script in scripts)
        paragraphs = docx.Document(io.BytesIO(pandoc.convert(html, "html", "docx"))).paragraphs
        for (key, script), paragraph in zip(scripts.items(), paragraphs, strict=True):
            self._made[key] = paragraph._p.find(f".//{qn('m:oMath')}")
            if self._made[key] is None:
                raise BuildError(f"This equation cannot be typeset: {script.string}")

    def native(self, script: Tag, points: float | None) -> Any:
        equation = deepcopy(self._made[str(script)])
        for text in list(equation.iter(qn("m:t"))):
            size = [element("sz", val=round(2 * points))] if points else []
            font = element("rFonts", ascii="Cambria Math", hAnsi="Cambria Math")
            text.addprevious(element("rPr", font, *size))
        for as_text in equation.iter(qn("m:nor")):
            # Pandoc gives such a run a mathematical style too, which the schema forbids.
            for style in list(as_text.itersiblings(qn("m:sty"), qn("m:scr"))):
                as_text.getparent().remove(style)
        return equation

    def displayed(self, script: Tag) -> Any:
        """For a paragraph of its own: beside text, Word sets an equation small, as in a line."""
        holder = OxmlElement("m:oMathPara")
        holder.append(self.native(script, None))
        return holder
