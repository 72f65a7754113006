"""Find the header, and the column that holds each quantity."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches

from rpa.errors import InputError, refusal
from rpa.field_data.files import Cell, Row
from rpa.field_data.numbers import number, written

FORK_OR_STANDARD = "fl sl lf ls forklength standardlength longueurfourche longueurstandard"
_COUNTS = "catch catches abundance abundances abondance count counts number n cpue cpua total"
_NAMES = {
    "age": "age ages agegroup ageclass otolithage scaleage classeage",
    "length": "length lengths len tl lt totallength totlength lengthtotal longueur longueurtotale "
    f"size taille meanlength longueurmoyenne {FORK_OR_STANDARD}",
    "eggs": "eggs egg eggcount eggnumber numbereggs neggs fecundity fecondite oeufs nombreoeufs",
    "ovary_weight": "ovaryweight ovarywt ovarymass gonadweight poidsovaires poidsgonades",
    "catch": f"{_COUNTS} capture captures prise prises frequency freq nombre effectif numberfish",
    "sample_size": "n samplesize count number nombre effectif",
    "year": "year years yr annee annees an yrclass yearclass cohort cohorte date sampledate",
    "abundance": f"{_COUNTS} index indice density densite population nombre effectif captures",
    "effort": "effort area superficie",
    "mature": "mature maturity mat maturitystatus maturitystage maturitycode maturite",
    "weight": "weight weights wt wgt w mass totalweight roundweight rwt poids masse poidstotal",
    "recruits": f"{_COUNTS} recruits recruitment recrues recrutement age0 age1 yoy index indice",
    "caught": "caught catch captured captures capture prises n",
    "recaptured": "recaptured recaptures recapture recaps recap",
    "released": "released returned retmarks relaches remis",
    "net": "net netid netno set setid setno tow towid haul haulid trap trapid filet trait",
    "species": "species speciesname speciescode spc spp sp taxon commonname scientificname espece",
    "date": "date sampledate samplingdate capturedate datecapture dateechantillonnage",
}
_FILLERS = {"of", "de", "d", "a", "la", "in", "en", "fish", "poisson"}
_UNITS = {"mm", "cm", "m", "g", "kg", "yr", "yrs", "y", "years", "ans", "annees"}


def folded(text: str) -> str:
    """Text without its case, accents or stray spaces."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())


def bare_name(name: str) -> str:
    """A column's name without its unit: "Total Length (mm)" is totallength."""
    words = re.findall(r"[^\W_]+", re.sub(r"[(\[].*?[)\]]", "", folded(name)))
    kept = [word for word in words if word not in _FILLERS] or words
    return "".join(kept[:-1] if len(kept) > 1 and kept[-1] in _UNITS else kept)


def unit_in(name: str) -> str | None:
    found = re.search(r"(?<![a-z])(mm|cm|m)\W*$|[(\[](in|inches|po|pouces)[)\]]", folded(name))
    return (found[1] or "in") if found else None


def suits(name: str, role: str) -> bool:
    return bare_name(name) in _NAMES[role].split()


@dataclass(frozen=True)
class Header:
    file: str
    line: int
    names: list[str]

    def find(self, role: str, named: str | None, taken: Iterable[int] = ()) -> int | None:
        """The position of the column that was named, or else of the one with a usual name."""
        places = range(len(self.names))
        if named is None:
            found = [i for i in places if suits(self.names[i], role) and i not in taken]
        else:
            found = [i for i in places if folded(self.names[i]) == folded(named)]
            found = found or [i for i in places if bare_name(self.names[i]) == bare_name(named)]
            if not found:
                close = get_close_matches(named, self.names, n=1)
                remedy = f"Did you mean {close[0]}?" if close else ""
                raise self.fault(f"has no column {named}.", remedy)
        if len(found) > 1:
            listed = ", ".join(self.names[i] for i in found)
            alike = len({folded(self.names[i]) for i in found}) == 1
            remedy = "Rename all but one." if alike else f"Name one, with {option(role)}."
            message = f"has {len(found)} columns that could hold {_words(role)}: {listed}. {remedy}"
            raise refusal(message, self.file, self.line)
        return found[0] if found else None

    def lacks(self, role: str) -> InputError:
        fault = f"has no column with a usual name for {_words(role)}."
        return self.fault(fault, f"Which column is it? Name it, with {option(role)}.")

    def fault(self, fault: str, remedy: str) -> InputError:
        listed = ", ".join(name[:40] for name in self.names[:60] if name)
        message = " ".join(filter(None, [fault, remedy, f"Its columns are: {listed}."]))
        return refusal(message, self.file, self.line)


def option(setting: str) -> str:
    return f"`{setting}` in a species file or --{setting.replace('_', '-')} in a command"


def _words(role: str) -> str:
    return role.replace("_", " ")


def find_header(file: str, sample: list[Row], wanted: Mapping[str, str | None]) -> Header:
    """The row that names most of the wanted columns. Titles and notes may stand above it."""

    def score(row: Row) -> tuple[int, int]:
        names = [name for name in map(written, row[1]) if name]
        known = sum(
            any(bare_name(n) == bare_name(named) if named else suits(n, role) for n in names)
            for role, named in wanted.items()
        )
        return known, len(names)

    candidates = [row for row in sample if any(map(_is_word, row[1]))]
    if not sample:
        raise refusal("is empty.", file)
    if not candidates:
        raise refusal("has no header. Add a first row that names the columns.", file, sample[0][0])
    line, cells = max(candidates, key=score)
    return Header(file, line, [" ".join(written(cell).split()) for cell in cells])


def _is_word(cell: Cell) -> bool:
    return isinstance(cell, str) and number(cell) is None and bool(re.search(r"[^\W\d]", cell))
