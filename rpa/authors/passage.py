"""One of the author's files, made safe, with gaps for what depends on the results."""

from dataclasses import dataclass, field

from rpa.errors import Fault

# Control characters, which are removed from the author's text before these are put in.
HEADING, GAP = "\x01", "\x02"


@dataclass(frozen=True)
class Quote:
    scenario: str
    key: str
    line: int


@dataclass(frozen=True)
class Cited:
    """One work in a citation, with the words on either side of it, as MyST."""

    key: str
    before: str = ""
    after: str = ""
    year_only: bool = False


@dataclass(frozen=True)
class Citation:
    works: tuple[Cited, ...]
    in_sentence: bool
    line: int


@dataclass(frozen=True)
class Exhibit:
    """A table, figure, equation or section: one that the author defines, or one referred to."""

    kind: str
    name: str
    line: int
    bare: bool = False  # the author has written the word before its number
    optional: bool = False  # as in bookdown, ?? is printed if there is none of this name
    title: str = ""  # of a section; that of an appendix is empty

    @property
    def anchor(self) -> str:
        kind = "heading" if self.kind == "section" else self.kind  # apart from generated sections
        return self.name if kind == "equation" else anchor(kind, self.name)


Mention = Quote | Citation | Exhibit


@dataclass
class Passage:
    """In `myst`, HEADING precedes each heading, and a mention's index stands between two GAPs."""

    file: str
    myst: str = ""
    title: str = ""  # of an appendix
    omitted: bool = False
    mentions: list[Mention] = field(default_factory=list)
    exhibits: list[Exhibit] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)


def anchor(kind: str, name: str) -> str:
    return f"{kind}-{name}".replace(".", "-").replace("_", "-")
