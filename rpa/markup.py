"""Keep text and MyST markup apart.

A `Markup` string is MyST. Any other string is text, and is escaped wherever it is written out.
"""

import html
import re
from collections.abc import Iterable

from markupsafe import Markup

_SPECIAL = re.compile(r"""[\\`*_{}\[\]<>()#$&|~!+=%:"@^-]|(?<=\d)\.(?=\s|$)|^[.,;]""")
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~])")
_BLOCK = re.compile(r"#|:::|\$\$|:\w+:|\([\w-]+\)=|\| ")
# Stands for an empty value, so that a line which holds nothing else does not end its paragraph.
NOTHING = "\0"
EMPTY = Markup("\\-")  # a table's cell that has no value


def escape(value: object) -> Markup:
    if isinstance(value, Markup):
        return value
    return Markup(_SPECIAL.sub(r"\\\g<0>", str(value)))


def joined(parts: Iterable[object], separator: str) -> Markup:
    return Markup(separator.join(escape(part) for part in parts))


def italic(text: str) -> Markup:
    """Only for use between spaces or brackets: next to a letter, an asterisk may stay one."""
    return Markup(f"*{escape(text)}*")


def strong(text: Markup, wanted: bool = True) -> Markup:
    return Markup(f"**{text}**") if wanted else text


def capital(text: Markup) -> Markup:
    return Markup(text[:1].upper() + text[1:])


def one_line(markup: str) -> Markup:
    text = re.sub(r"[ \t]*\n\s*(?=[,.;:)])", "", markup.replace(NOTHING, ""))
    return Markup(re.sub(r"[ \t\n]+", " ", text).strip(" "))


def flowed(markup: str) -> Markup:
    """Each paragraph on one line. A prose file may break a line anywhere, even before a comma."""
    lines: list[str] = []
    in_equation = open_paragraph = False
    for line in markup.split("\n"):
        if NOTHING in line and not line.strip(f" {NOTHING}"):
            continue
        line = line.replace(NOTHING, "").strip(" ")
        is_text = bool(line) and not in_equation and not _BLOCK.match(line)
        if is_text and open_paragraph:
            lines[-1] = str(one_line(f"{lines[-1]}\n{line}"))
        else:
            lines.append(line)
        in_equation ^= line.startswith("$$")
        open_paragraph = is_text
    return Markup(re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip())


def stopped(text: object) -> Markup:
    """A sentence, with a full stop unless it has its own ending."""
    markup = one_line(escape(text))
    return markup if plain(markup).rstrip('"”»').endswith((".", "?", "!")) else Markup(f"{markup}.")


def plain(markup: str) -> str:
    """The text of a short piece of markup, for a terminal or for alternative text."""
    without_emphasis = re.sub(r"(\\.)|\*", lambda found: found[1] or "", one_line(markup))
    return _ESCAPED.sub(r"\1", without_emphasis)


def for_matplotlib(markup: object) -> str:
    """Matplotlib shares MyST's dollar signs for mathematics, and its escape for a real one."""
    return _ESCAPED.sub(lambda m: m[0] if m[1] == "$" else m[1], str(escape(markup)))


def html_rows(title: str, rows: Iterable[tuple[str, str]]) -> str:
    """Names and values, as an object shows itself in a notebook."""
    cell = '<{0} style="text-align: left">{1}</{0}>'.format
    lines = (f"<tr>{cell('th', html.escape(k))}{cell('td', html.escape(v))}</tr>" for k, v in rows)
    return f"<p><b>{html.escape(title)}</b></p><table>{''.join(lines)}</table>"
