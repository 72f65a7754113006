"""Word's own footnotes, for which python-docx has no call."""

from typing import Any

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.story import StoryPart
from docx.text.paragraph import Paragraph

from rpa.publish.word.fields import element

_RULES = {-1: "separator", 0: "continuationSeparator"}


class Footnotes:
    def __init__(self, document: Any) -> None:
        """Gives the document a part to hold them."""
        self._notes = parse_xml(f"<w:footnotes {nsdecls('w', 'r', 'm')}/>")
        name, package = PackURI("/word/footnotes.xml"), document.part.package
        self.part = StoryPart(name, CONTENT_TYPE.WML_FOOTNOTES, self._notes, package)
        document.part.relate_to(self.part, RELATIONSHIP_TYPE.FOOTNOTES)
        for number, kind in _RULES.items():
            line = element("p", element("r", element(kind)))
            self._notes.append(element("footnote", line, type=kind, id=number))
        rules = element("footnotePr", *(element("footnote", id=number) for number in _RULES))
        document.settings.element.find(qn("w:compat")).addprevious(rules)

    def add(self, paragraph: Any) -> Any:
        """Put a note's mark at the end of a paragraph. Returns the note's own paragraph."""
        number = len(self._notes) - len(_RULES) + 1
        paragraph._p.append(_raised(element("footnoteReference", id=number)))
        note = Paragraph(element("p", _raised(element("footnoteRef"))), self.part)
        self._notes.append(element("footnote", note._p, id=number))
        note.add_run(" ")
        return note


def _raised(mark: Any) -> Any:
    return element("r", element("rPr", element("rStyle", val="FootnoteReference")), mark)
