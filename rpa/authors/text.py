"""Find and read the authors' text of a species: NAME/text, beside NAME.yml."""

import os
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from rpa.analyses.result_keys import known_key
from rpa.authors import places
from rpa.authors.bibliography import Work, bundled_works, read_works
from rpa.authors.passage import Citation, Exhibit, Passage, Quote
from rpa.authors.project import Project
from rpa.errors import Fault
from rpa.inputs.fields import suggestion

_DOCUMENTS = (".docx", ".doc", ".odt", ".rtf")
_MISNAMED = re.compile(r"(?!(?:en|fr)$)(?i:en|fr|eng.*|fren.*|fra.*|anglais|(?:en|fr)[-_]ca)")


@dataclass
class AuthorsText:
    folder: Path
    passages: dict[str, dict[str, Passage]] = field(default_factory=dict)  # by place, by language
    works: dict[str, Work] = field(default_factory=dict)  # the author's own that are cited
    files: dict[str, bytes] = field(default_factory=dict)  # by path from the species file's folder
    figures: dict[str, str] = field(default_factory=dict)  # each one's file, by path in the book

    def passage(self, place: str, language: str) -> Passage | None:
        """In the language asked for, or else in one that there is."""
        versions = self.passages.get(place, {})
        return versions.get(language) or next(iter(versions.values()), None)

    def edition(self, language: str) -> dict[str, Passage]:
        return {place: p for place in self.passages if (p := self.passage(place, language))}

    def appendices(self, language: str) -> list[str]:
        found = sorted(self.edition(language).items())
        return [place for place, p in found if place.startswith(places.APPENDIX) and not p.omitted]


def read_text(species_file: Path, scenarios: Collection[str], faults: list[Fault]) -> AuthorsText:
    """What is wrong with it is added to `faults`."""
    project, root = Project(species_file.parent), f"{species_file.stem}/text"
    text = AuthorsText(project.folder / root, files=project.files, figures=project.figures)
    if not text.folder.is_dir():
        return text
    from rpa.authors.markdown import read_passage

    library: dict[str, Work] = {}
    bibliography = text.folder / "references.bib"
    bibliographies = [bibliography] if os.path.lexists(bibliography) else []
    for path in [*bibliographies, *_passage_files(text.folder, faults)]:
        name = path.relative_to(project.folder).as_posix()
        try:
            if path == bibliography:
                library = read_works(project.text(name), str(path), faults)
                continue
            passage = read_passage(project, name, str(path), faults)
        except ValueError as error:
            faults.append(Fault(str(path), None, "", str(error)))
            continue
        if passage.myst or passage.title or passage.omitted:
            text.passages.setdefault(places.todays_name(path.stem), {})[path.parent.name] = passage

    for language in sorted({code for versions in text.passages.values() for code in versions}):
        faults += _reference_faults(list(text.edition(language).values()))
        if len(text.appendices(language)) > places.MOST_APPENDICES:
            message = f"has over {places.MOST_APPENDICES} appendices. Join some."
            faults.append(Fault(str(text.folder), None, "", message))
    for passage in (p for versions in text.passages.values() for p in versions.values()):
        for mention in passage.mentions:
            if isinstance(mention, Quote):
                faults += _quote_faults(passage, mention, scenarios)
            elif isinstance(mention, Citation):
                faults += _take_works(text, passage, mention, library)
    return text


def _passage_files(folder: Path, faults: list[Fault]) -> Iterator[Path]:
    known = [*places.PLACES, *places.replacements()]
    for path in sorted(folder.glob("*.md")):
        if path.stem in known:
            message = "must be in its language's folder. Move it to en or fr."
            faults.append(Fault(str(path), None, "", message))
    for path in sorted(folder.glob("*/*.md")):
        if path.stem in known and _MISNAMED.fullmatch(path.parent.name):
            message = "would not be read. Name its folder en or fr."
            faults.append(Fault(str(path), None, "", message))
    for path in sorted(folder.glob("[a-z][a-z]/*")):
        stem = path.name.partition(".")[0]
        is_place = places.todays_name(stem) in known or re.fullmatch(
            rf"{places.APPENDIX}[a-z0-9_]+", stem
        )
        if is_place and path.name == f"{stem}.md":
            yield path
        elif is_place and path.suffix.lower() in (".txt", ".md", ".markdown"):
            faults.append(Fault(str(path), None, "", f"would not be read. Name it {stem}.md."))
        elif (
            is_place
            and path.suffix.lower() in _DOCUMENTS
            and not (path.parent / f"{stem}.md").exists()
        ):
            message = f"would not be read. Save its text as Markdown, in {stem}.md."
            faults.append(Fault(str(path), None, "", message))
        elif path.suffix.lower() == ".md" and not re.match(r"(?i)[.~#]|readme", path.name):
            advice = suggestion(stem, [*known, f"{places.APPENDIX}name"])
            faults.append(Fault(str(path), 1, "", f"{stem} is not a place for text. {advice}"))


def _quote_faults(passage: Passage, quote: Quote, scenarios: Collection[str]) -> Iterator[Fault]:
    if quote.scenario not in scenarios:
        advice = suggestion(quote.scenario, list(scenarios))
        yield Fault(passage.file, quote.line, quote.scenario, f"is not a scenario. {advice}")
    try:
        known_key(quote.key)
    except ValueError as error:
        yield Fault(passage.file, quote.line, quote.key or "{{ }}", str(error))


def _take_works(
    text: AuthorsText, passage: Passage, citation: Citation, library: dict[str, Work]
) -> Iterator[Fault]:
    """Add the author's own works in a citation to the text's, and yield what is wrong."""
    bundled = {key.lower(): work for key, work in bundled_works().items()}
    for key in citation.keys:
        own, usual = library.get(key), bundled.get(key.lower())
        if own is None:
            if key not in bundled:
                advice = suggestion(key, [*library, *bundled])
                advice = advice if advice.startswith("Did") else "Add it to references.bib."
                message = f"is not in the bibliography. {advice}"
                yield Fault(passage.file, citation.line, f"@{key}", message)
            continue
        problem = own.problem
        if usual and (key not in bundled or own.identity != usual.identity):
            problem = "is also the key of a work that rpa cites. Rename it."
        if problem:
            yield Fault(str(text.folder / "references.bib"), own.line, key, problem)
        elif not usual:
            text.works[key] = own


def _reference_faults(passages: list[Passage]) -> Iterator[Fault]:
    own: dict[str, Exhibit] = {}
    for passage in passages:
        for exhibit in passage.exhibits:
            if own.setdefault(exhibit.anchor, exhibit) is not exhibit:
                message = f"already names another {exhibit.kind}. Rename one of them."
                yield Fault(passage.file, exhibit.line, exhibit.name, message)
    for passage in passages:
        for mention in passage.mentions:
            if isinstance(mention, Exhibit):
                kind = mention.kind
                names = [e.name for e in own.values() if e.kind == kind] + places.generated(kind)
                if mention.name not in names:
                    message = f"names no {kind}. {suggestion(mention.name, names)}"
                    yield Fault(passage.file, mention.line, f"@{kind}:{mention.name}", message)
