"""Paragraphs: their emphasis, equations, links, and the fields that hold numbers."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from bs4 import BeautifulSoup, Tag
from bs4.element import PageElement
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.shared import Pt

from rpa.publish.word.fields import Bookmarks, add_field, element, linked
from rpa.publish.word.footnotes import Footnotes
from rpa.publish.word.mathematics import Equations
from rpa.publish.word.styles import LOOKS


@dataclass(frozen=True)
class Type:
    """How a run differs from its paragraph's style."""

    points: float | None = None
    bold: bool | None = None
    italic: bool | None = None
    superscript: bool | None = None
    subscript: bool | None = None
    link: bool = False
    slanted_paragraph: bool = False

    def within(self, tag: str) -> "Type":
        changes: dict[str, dict[str, Any]] = {
            "strong": {"bold": True},
            "sup": {"superscript": True},
            "sub": {"subscript": True},
            # A Latin name in an italic caption is set upright.
            "em": {"italic": not self.slanted_paragraph},
        }
        return replace(self, **changes.get(tag, {}))

    def apply(self, run: Any) -> None:
        if self.link:
            run._r.style = "Hyperlink"
        wanted = {
            "bold": self.bold,
            "italic": self.italic,
            "superscript": self.superscript,
            "subscript": self.subscript,
            "size": Pt(self.points) if self.points else None,
        }
        for name, value in wanted.items():
            if value is not None:
                setattr(run.font, name, value)


class Writer:
    def __init__(self, document: Any, manuscript: BeautifulSoup) -> None:
        self.document = document
        self.bookmarks = Bookmarks()
        self.equations = Equations(manuscript)
        self._style_ids = {style.name: style.style_id for style in document.styles}
        self._numbers = {str(tag["id"]): number(tag) for tag in manuscript.select("[data-number]")}

    @cached_property
    def _footnotes(self) -> Footnotes:
        return Footnotes(self.document)

    def styled(self, paragraph: Any, style: str) -> Any:
        # By id: python-docx searches every style for a name, which is slow in a long table.
        paragraph._p.style = self._style_ids[style]
        return paragraph

    def paragraph(self, style: str, parts: Iterable[PageElement] = ()) -> Any:
        paragraph = self.styled(self.document.add_paragraph(), style)
        slanted = style in LOOKS and LOOKS[style].italic
        self.write(paragraph, parts, Type(slanted_paragraph=slanted))
        return paragraph

    def write(self, paragraph: Any, parts: Iterable[PageElement], kind: Type) -> None:
        for part in parts:
            if not isinstance(part, Tag):
                text = re.sub(r"[ \t\n]+", " ", str(part))
                after_break = getattr(part.previous_sibling, "name", None) == "br"
                if text := text.lstrip(" ") if after_break or len(paragraph._p) == 1 else text:
                    kind.apply(paragraph.add_run(text))
            elif part.name == "script":
                paragraph._p.append(self.equations.native(part, kind.points))
            elif part.name == "a":
                self._link(paragraph, part, kind)
            elif "footnote" in part.get_attribute_list("class"):
                note = self.styled(self._footnotes.add(paragraph), "footnote text")
                self.write(note, part.children, Type())
            elif part.name == "br":
                paragraph.add_run().add_break()
            else:
                self.write(paragraph, part.children, kind.within(part.name))

    def sequence(self, paragraph: Any, exhibit: Tag, name: str) -> None:
        """The number of a table, figure or equation. Each appendix counts its own."""
        letter, dot, count = number(exhibit).rpartition(".")
        with self.bookmarks.around(paragraph, str(exhibit["id"])):
            if letter:
                paragraph.add_run(letter + dot)
            add_field(paragraph, f"SEQ {name}{'_' if letter else ''}{letter} \\* ARABIC", count)

    def caption(self, exhibit: Tag, style: str) -> Any:
        label, *rest = exhibit.select("p")[0].children
        before, _, after = str(label).partition(number(exhibit))
        paragraph = self.paragraph(style)
        paragraph.add_run(before)
        # Named as Word names it in this language, so that Insert Caption continues the count.
        self.sequence(paragraph, exhibit, before.strip())
        paragraph.add_run(after)
        self.write(paragraph, rest, Type(points=LOOKS[style].points, slanted_paragraph=True))
        return paragraph

    def _link(self, paragraph: Any, link: Tag, kind: Type) -> None:
        address = str(link["href"])
        target = address.removeprefix("#")
        if target in self._numbers:
            before, shown, after = link.get_text().rpartition(self._numbers[target])
            kind.apply(paragraph.add_run(before))
            instruction = f"REF {self.bookmarks.name(target)} \\h \\* MERGEFORMAT"
            kind.apply(add_field(paragraph, instruction, shown))
            if after:
                kind.apply(paragraph.add_run(after))
            return
        if address.startswith("#"):
            holder = element("hyperlink", anchor=self.bookmarks.name(target))
        else:
            holder, kind = element("hyperlink"), replace(kind, link=True)
            key = paragraph.part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, True)
            holder.set(qn("r:id"), key)
        with linked(paragraph, holder):
            self.write(paragraph, link.children, kind)


def number(exhibit: Tag) -> str:
    return str(exhibit["data-number"]).strip("()")
