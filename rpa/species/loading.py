"""Find a species file, read it, and validate every scenario in it."""

import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from rpa import resources
from rpa.authors.bibliography import bundled
from rpa.authors.text import AuthorsText, read_text
from rpa.decoding import decode
from rpa.errors import Fault, InputError, refusal
from rpa.field_data.doubt import Doubt
from rpa.field_data.files import DataFile
from rpa.inputs import yaml_tree
from rpa.inputs.fields import BASE
from rpa.inputs.messages import validated
from rpa.inputs.yaml_tree import KeyPath, Tree, dotted
from rpa.species import consistency, populations
from rpa.species.linked_files import LinkedFiles
from rpa.species.scenarios import validated_scenario
from rpa.species.schema import FORMAT, MAX_SCENARIOS, Header, Scenario
from rpa.species.stored_fits import StoredFit, read_fits

MAX_BYTES = 256_000


@dataclass(frozen=True)
class Species:
    """A validated species file. `name` and `path` are public; the rest is internal."""

    name: str
    path: Path
    content: bytes = field(repr=False)
    header: Header = field(repr=False)
    scenarios: dict[str, Scenario] = field(repr=False)
    files: dict[str, DataFile] = field(repr=False)
    tree: Tree = field(repr=False)
    text: AuthorsText = field(repr=False)  # apart from `files`, because no result depends on it
    doubts: list[tuple[str, Doubt]] = field(repr=False, default_factory=list)  # with their files
    fits: list[StoredFit] = field(repr=False, default_factory=list)
    populations: dict[str, Scenario] = field(repr=False, default_factory=dict)

    @property
    def cases(self) -> dict[str, Scenario]:
        """Everything that is assessed: the scenarios, and then each "populations.NAME"."""
        return self.scenarios | {populations.PREFIX + n: s for n, s in self.populations.items()}

    def fault(self, scenario: str, path: KeyPath, message: str) -> Fault:
        """A fault in a scenario's inputs that only computing with them could show."""
        if scenario not in self.scenarios:
            name = scenario.removeprefix(populations.PREFIX)
            return self.tree.fault(populations.place(name, path), message)
        prefix = () if scenario == BASE else ("scenarios", scenario)
        return self.tree.fault((*prefix, *path), message)


SpeciesLike = Species | str | os.PathLike[str]


def load(species: SpeciesLike) -> Species:
    """Read and validate a species file, given by its path or as a bundled species' name.

    Raises InputError, which lists every fault in the file.
    """
    if isinstance(species, Species):
        return species
    path = _find(species)
    content = _read(path)
    try:
        text, _ = decode(content)
    except UnicodeDecodeError:
        raise refusal("is not a text file. Save it as plain text in UTF-8.", path) from None
    tree = yaml_tree.read(text, str(path))
    _check_format(tree)

    header, found = validated(Header, tree.data)
    found += consistency.header_problems(tree.data)
    faults = tree.faults + [tree.fault(*problem) for problem in found]
    linked = LinkedFiles(path.parent)
    scenarios, listed = _scenarios(tree, linked, faults)
    fits = _stored_fits(header, tree, linked, faults)
    faults = sorted(tree.explained(faults), key=lambda fault: fault.line or 0)
    text_faults: list[Fault] = []
    names = [BASE, *(header.scenarios or ())] if header else list(scenarios)
    authored = read_text(path, names, text_faults)
    faults += _citation_faults(tree, authored, tree.data, (), {fault.key for fault in faults})
    faults += sorted(text_faults, key=lambda fault: (fault.file, fault.line or 0))
    if faults or header is None:
        raise InputError(dict.fromkeys(faults))
    doubts = [(path.name, Doubt("decimal_comma", asdict(comma))) for comma in tree.commas]
    doubts += [one for i, one in enumerate(linked.doubts) if one not in linked.doubts[:i]]
    return Species(
        path.stem,
        path.resolve(),
        content,
        header,
        scenarios,
        linked.files,
        tree,
        authored,
        doubts,
        fits,
        listed,
    )


def _stored_fits(
    header: Header | None, tree: Tree, linked: LinkedFiles, faults: list[Fault]
) -> list[StoredFit]:
    try:
        return read_fits(linked.read(header.fits)) if header and header.fits else []
    except InputError as error:
        faults.append(tree.fault(("fits",), f"names a file that cannot be used. {error}"))
        return []


def _find(species: str | os.PathLike[str]) -> Path:
    path, bundled = Path(species), resources.bundled_species()
    if os.path.isfile(path):  # noqa: PTH113 (unlike pathlib, it never raises on an odd name)
        return path
    if str(species) in bundled:
        return bundled[str(species)]
    if os.path.isdir(path):  # noqa: PTH112
        raise refusal("is a folder. Name the species file in it.", path)
    nearby = [str(other) for other in path.parent.glob("*.y*ml")]
    close = get_close_matches(str(species), [*nearby, *bundled], n=1, cutoff=0.7)
    advice = f"Did you mean {close[0]}?" if close else f"Bundled: {', '.join(bundled)}."
    raise refusal(f"is neither a file nor a bundled species. {advice}", path)


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror}.", path) from None
    if len(content) > MAX_BYTES:
        message = f"is over {MAX_BYTES // 1000} kB, too large for a species file. Is it one?"
        raise refusal(message, path)
    return content


def _check_format(tree: Tree) -> None:
    if not isinstance(tree.data, dict):
        message = "is not a species file, which holds the keys format, species and model."
        raise refusal(message, tree.file, 1)
    version = tree.data.get("format")
    if isinstance(version, int) and version > FORMAT:
        message = f"is {version}, but this release reads format {FORMAT}. Upgrade rpa-book."
        raise InputError([tree.fault(("format",), message)])
    if version == str(FORMAT):
        tree.data["format"] = FORMAT


def _citation_faults(
    tree: Tree, text: AuthorsText, value: Any, path: KeyPath, refused: set[str]
) -> Iterator[Fault]:
    """A key of the bundled bibliography keeps its meaning. Any other is sought in the authors'."""
    if isinstance(value, dict | list) and "where" not in path:
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _citation_faults(tree, text, item, (*path, key), refused)
    elif isinstance(value, str) and value not in bundled() and dotted(path) not in refused:
        name = next(part for part in reversed(path) if isinstance(part, str))
        if name in ("cite", "worked_example_of"):
            yield from text.cite(value, tree.fault(path, f"is {value}, which "))


def _scenarios(
    tree: Tree, linked: LinkedFiles, faults: list[Fault]
) -> tuple[dict[str, Scenario], dict[str, Scenario]]:
    """The scenarios and the populations, with their changes made. Faults are added to `faults`."""
    if "model" not in tree.data:
        return {}, {}
    split = populations.split(tree.data, linked)
    faults += [tree.fault(*problem) for problem in split.problems]
    given = tree.data.get("scenarios")
    changes: dict[str, Any] = {BASE: {}} | (given if isinstance(given, dict) else {})
    scenarios, inherited = {}, []
    # The header refuses any more, and there is no call to wait while they are checked.
    for name, change in list(changes.items())[: MAX_SCENARIOS + 1]:
        prefix = () if name == BASE else ("scenarios", name)
        if not isinstance(change, dict):
            message = "must hold the keys that it changes, such as model: {maturity: [0, 1]}."
            faults.append(tree.fault(prefix, message))
            continue
        scenario, found = validated_scenario(split.base, change, tree.data, linked)
        found += populations.misplaced(scenario, "populations" in tree.data) if scenario else ()
        if name == BASE:
            inherited = found
        for path, message in found:
            if name == BASE or (path, message) not in inherited:
                faults.append(tree.fault((*prefix, *path), message))
        if scenario:
            scenarios[name] = scenario
    listed = {}
    for name, change in split.changes.items():
        base = populations.base_for(split.base, change)
        scenario, found = validated_scenario(base, change, tree.data, linked)
        found += populations.misplaced(scenario, True) if scenario else ()
        own = [problem for problem in found if problem not in inherited]
        faults += [tree.fault(populations.place(name, path), message) for path, message in own]
        if scenario:
            listed[name] = populations.as_population(scenario)
    if listed and BASE in scenarios:
        scenarios = {
            name: populations.with_persistence(scenario, scenarios[BASE])
            for name, scenario in scenarios.items()
        }
    return scenarios, listed
