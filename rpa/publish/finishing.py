"""What stands between a draft and a final document."""

from collections.abc import Iterator

from pydantic import BaseModel

from rpa.authors.places import PLACES
from rpa.errors import Fault
from rpa.inputs.fields import BASE, Words
from rpa.inputs.yaml_tree import KeyPath
from rpa.species.loading import Species


def unfinished(species: Species, languages: list[str]) -> list[Fault]:
    """Every prompt and untranslated passage. The secretariat's slots are filled later."""
    document, text = species.header.document, species.text
    slots = ("region",) if document.worked_example_of else ("authors", "address", "region")
    faults = [
        species.tree.fault(("document", slot), "is needed for a final document. Give it.")
        for slot in slots
        if not getattr(document, slot)
    ]
    for language in languages:
        for place in dict.fromkeys([*PLACES, *text.passages]):
            file, passage = text.folder / language / f"{place}.md", text.passage(place, language)
            if passage is None:
                message = "is not written yet. Write it, or put only <!-- omit --> in it."
                faults.append(Fault(str(file), None, "", message))
            elif language not in text.passages[place] and not passage.omitted:
                message = f"is not written yet. Translate {passage.file}."
                faults.append(Fault(str(file), None, "", message))
        faults += _untranslated(species, language)
    return faults


def _untranslated(species: Species, language: str) -> Iterator[Fault]:
    base = dict(_words(species.scenarios[BASE], ()))
    found = dict(_words(species.header, ())) | base
    for name, scenario in species.scenarios.items():
        own = [(path, words) for path, words in _words(scenario, ()) if base.get(path) != words]
        found |= {("scenarios", name, *path): words for path, words in own}
    for path, words in found.items():
        if not getattr(words, language, None):
            message = f"is not translated. Give it as {{en: ..., {language}: ...}}."
            yield species.tree.fault(path, message)


def _words(value: object, path: KeyPath) -> Iterator[tuple[KeyPath, Words]]:
    if isinstance(value, Words):
        yield path, value
    elif isinstance(value, BaseModel | dict):
        for key, item in dict(value).items():
            yield from _words(item, (*path, key))
    elif isinstance(value, list | tuple):
        for index, item in enumerate(value):
            yield from _words(item, (*path, index))
