"""Author-year citations, and authors' names in a citation line."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from urllib.parse import quote

from markupsafe import Markup

from rpa import resources
from rpa.markup import escape, stopped

_PARTICLES = {"van", "von", "der", "den", "de", "du", "des", "la", "le", "da", "di", "del", "ter"}
_SAINTS = {"st.", "ste.", "st", "ste"}
_SUFFIXES = {"jr", "jr.", "sr", "sr.", "ii", "iii", "iv"}


@cache
def _years() -> dict[str, int]:
    text = resources.BIBLIOGRAPHY.read_text(encoding="utf-8")
    entries = re.findall(r"(?ms)^@\w+\{([^,]+),.*?year = \{(\d+)[a-z]?\}", text)
    return {key: int(year) for key, year in entries}


def cite(
    *keys: str, before: str = "", after: str = "", more_years: Mapping[str, int] | None = None
) -> Markup:
    """(Caswell 2001; Young and Koops 2011), in order of year."""
    # One role each: within a role, Sphinx would put them in the order of the reference list.
    years = {**_years(), **(more_years or {})}
    ordered = sorted(set(keys), key=lambda key: (years[key], key))
    if after:
        ordered = list(dict.fromkeys(keys))  # a page belongs to the work that it follows
    works = "; ".join(f"{{cite:alp}}`{key}`" for key in ordered)
    works += f", {after}" if after else ""
    return Markup(f"({before} {works})" if before else f"({works})")


def cited(text: Markup, keys: Sequence[str]) -> Markup:
    """A passage with its sources before the last full stop."""
    if not keys:
        return stopped(text)
    unstopped = re.sub(r"(?<=\d)\\\.$|\.$", "", text)
    return Markup(f"{unstopped} {cite(*keys)}.")


def doi_url(doi: str) -> str:
    return f"https://doi.org/{quote(doi, safe='/')}"


def doi_link(doi: str) -> Markup:
    return Markup(f"[{escape(doi)}]({doi_url(doi)})")


def cite_in_text(key: str) -> Markup:
    """Caswell (2001)."""
    return Markup(f"{{cite:t}}`{key}`")


def surname_first(name: str) -> str:
    """ "Marie-Ève van der Berg" becomes "van der Berg, M.-È."; a single name stays whole."""
    words = name.replace(",", " , ").split()
    suffix = [words.pop()] if len(words) > 2 and words[-1].lower() in _SUFFIXES else []
    words = words[:-1] if words[-1] == "," else words
    if "," in words:
        comma = words.index(",")
        surname, given = words[:comma], [word for word in words[comma:] if word != ","]
    else:
        joins = _PARTICLES | _SAINTS
        start = next((i for i, w in enumerate(words) if i and w.lower() in joins), len(words) - 1)
        surname, given = words[start:], words[:start]
    parts = [" ".join(surname), "".join(map(_initials, given)), *suffix]
    return ", ".join(part for part in parts if part)


def _initials(given_name: str) -> str:
    return "-".join(
        "".join(f"{piece[0]}." for piece in part.split(".") if piece)
        for part in given_name.split("-")
    )
