"""The LaTeX of a BibTeX field, as text. Nothing in it is run, and no file that it names is read."""

import re
import unicodedata
from functools import cache
from typing import Any

_TAGS = {"i": "emph textit mkbibemph mkbibitalic textsl", "sup": "textsuperscript"}
_TAGS["sub"] = "textsubscript"
_ADDRESS = re.compile(r"\\(url|href)\s*\{([^{}]*)\}")
# What reference managers write, as LaTeX that the converter knows.
_SPELLINGS = (
    (r"\\a(?=['`=])", r"\\"),
    (r"\{\\(?:em|it|itshape|sl)\b\s*", r"\\emph{"),
    (r"\$\^(?:\{([^{}$\\]*)\}|(\w))\$", r"\\textsuperscript{\1\2}"),
    (r"\$_(?:\{([^{}$\\]*)\}|(\w))\$", r"\\textsubscript{\1\2}"),
    (r"\$\^\{?\\circ\}?\$", "°"),
    (r"\\?&amp;", "&"),
    (r"(?<!\\)([%&#])", r"\\\1"),
    (r"^([^$]*)(?<!\\)\$([^$]*)$", r"\1\\$\2"),
)


@cache
def _converter() -> Any:
    from pylatexenc import latex2text, latexwalker, macrospec

    shown = {name: f"<{tag}>%s</{tag}>" for tag, names in _TAGS.items() for name in names.split()}
    shown |= {"mkbibquote": "“%s”", "enquote": "“%s”", "input": "", "include": ""}
    shown |= dict.fromkeys(("mbox", "texttt", "textsf", "textup", "textnormal"), "%s")
    signs = {"textless": "<", "textgreater": ">", "textbar": "|", "textunderscore": "_"}
    signs |= {"textquotesingle": "'", "textasciitilde": "~", "textbackslash": "\\", "slash": "/"}
    read, written = (
        latexwalker.get_default_latex_context_db(),
        latex2text.get_default_latex_context_db(),
    )
    read.add_context_category("bibtex", [macrospec.MacroSpec(n, "{") for n in shown], prepend=True)
    specs = [latex2text.MacroTextSpec(name, text) for name, text in (shown | signs).items()]
    written.add_context_category("bibtex", specs, prepend=True)
    converter = latex2text.LatexNodes2Text(written)
    return lambda latex: converter.latex_to_text(latex, latex_context=read)


def spans(latex: str) -> list[tuple[str, tuple[str, ...]]]:
    """Pieces of text, each with its styles: em, sup or sub. Zotero may give these as HTML."""
    latex = _ADDRESS.sub(lambda found: _verbatim(found[2]) if found[1] == "url" else "", latex)
    for pattern, replacement in _SPELLINGS:
        latex = re.sub(pattern, replacement, latex)
    text = _converter()(latex) if re.search(r"[\\{$~`]|--|''", latex) else latex
    text = re.sub(r"\s+", " ", unicodedata.normalize("NFC", text)).strip()
    found: list[tuple[str, tuple[str, ...]]] = []
    styles: list[str] = []
    for piece in filter(None, re.split(r"(?i)(</?(?:i|em|su[bp]|b|scp?)>)", text)):
        tag = re.fullmatch(r"<(/?)(i|em|su[bp]|b|scp?)>", piece.lower())
        if tag is None:
            found.append((piece, tuple(dict.fromkeys(styles))))
        elif (style := "em" if tag[2] == "i" else tag[2]) in styles and tag[1]:
            styles.remove(style)
        elif style in ("em", "sup", "sub") and not tag[1]:
            styles.append(style)
    return found


def as_text(latex: str) -> str:
    return "".join(text for text, _ in spans(latex))


def linked_address(latex: str) -> str:
    """Where a title leads, if it is written as a link."""
    return next((found[2] for found in _ADDRESS.finditer(latex) if found[1] == "href"), "")


def _verbatim(address: str) -> str:
    return address.replace("~", r"\textasciitilde{}").replace("--", "-{}-")
