"""Run the analyses that a scenario asks for, each only if what it depends on has changed."""

import logging
from collections.abc import Collection
from typing import Any

from pydantic_core import to_jsonable_python

from rpa import cache
from rpa.analyses.catalogue import ANALYSES, OPTIONAL, read_by
from rpa.analyses.findings import Findings, merged
from rpa.analyses.study import Study
from rpa.errors import InputError, UnusableInputError, refusal
from rpa.inputs.fields import suggestion
from rpa.species.loading import Species
from rpa.species.size import memory_fault, require_memory
from rpa.species.stored_fits import holding, restore

log = logging.getLogger(__name__)

# Words for the document. Editing them must not start a simulation.
_WORDING = (
    "label",
    "description",
    "source",
    "sources",
    "common_name",
    "french_gender",
    "scientific_name",
)
_NAMED_BY_USERS = ("strategies", "multiply", "availability", "where", "ranges")


def scenario_inputs(species: Species, scenario: str) -> dict[str, Any]:
    inputs: dict[str, Any] = _without_wording(
        species.scenarios[scenario].model_dump(mode="json", exclude_none=True)
    )
    # Left out at their defaults, so that runs from before these keys compare as equal.
    header = species.header
    inputs |= {"method": header.method} if header.method != "classic" else {}
    return inputs | ({"taxon": header.species.taxon} if header.species.taxon != "fish" else {})


def _without_wording(value: Any, users_names: bool = False) -> Any:
    if isinstance(value, list):
        return [_without_wording(item) for item in value]
    if not isinstance(value, dict):
        return value
    return {
        key: _without_wording(item, key in _NAMED_BY_USERS and not users_names)
        for key, item in value.items()
        if users_names or key not in _WORDING
    }


def steps(species: Species, name: str) -> dict[str, str]:
    """Each analysis that a scenario runs, and the key of its findings in the cache."""
    inputs = scenario_inputs(species, name)
    files = {file: data.checksum for file, data in species.files.items()}
    method, given = species.header.method, species.scenarios[name].population
    common = [
        method,
        species.header.species.taxon,
        inputs["model"],
        files,
        species.header.simulation.model_dump(),
        [fit.of for fit in holding(species.fits, species.scenarios[name])],
    ]
    keys: dict[str, str] = {}
    for step, analysis in ANALYSES[method].items():
        always = analysis.settings is None and not analysis.lacks(species.scenarios[name].model)
        if always or step in inputs["analyses"]:
            population = [to_jsonable_python(getattr(given, key)) for key in analysis.population]
            read = [keys.get(other) for other in read_by(method, step)]
            keys[step] = cache.key([step, common, inputs["analyses"].get(step), population, read])
    return keys


def _wanted(species: Species, keys: dict[str, str], only: Collection[str]) -> dict[str, str]:
    method = species.header.method
    for step in only:
        if step not in ANALYSES[method]:
            raise refusal(f"{step} is not an analysis. {suggestion(step, list(OPTIONAL[method]))}")
    needed = {one for step in only for one in (*read_by(method, step), step)}
    # The vital rates underlie everything, so they are there even if nothing is asked for.
    return {step: key for i, (step, key) in enumerate(keys.items()) if i < 2 or step in needed}


def run_scenario(
    species: Species,
    name: str,
    known: dict[str, Findings],
    stored: bool,
    only: Collection[str] | None = None,
) -> Findings:
    """Findings are taken from `known` or, if `stored`, from the cache; and are added to both."""
    scenario, folder, keys = species.scenarios[name], cache.default_folder(), steps(species, name)
    keys = keys if only is None else _wanted(species, keys, only)
    method, taxon = species.header.method, species.header.species.taxon
    study = Study(scenario.model, species.header.simulation, species.files, method, taxon)
    for step, key in keys.items():
        found = known.get(key) or (cache.read(folder, key) if stored else None)
        if found is None:
            log.info("%s, scenario %s: %s", species.name, name, step.replace("_", " "))
            analysis, read = (
                ANALYSES[method][step],
                [other for other in read_by(method, step) if other in keys],
            )
            settings = [getattr(scenario.analyses, one, None) for one in (step, *read)]
            earlier = merged(known[keys[other]] for other in read)
            resolved = scenario.population.resolved(earlier["values"])
            study.begin({p: getattr(resolved, p) for p in analysis.population}, settings, earlier)
            try:
                require_memory(scenario, species.header.simulation.recovery_runs)
                analysis.run(study, settings[0])
            except UnusableInputError as error:
                raise InputError([species.fault(name, error.path, error.message)]) from None
            except MemoryError as error:
                raise InputError([memory_fault(species, error)]) from None
            found = study.new
            if step == "parameters":
                restore(found, holding(species.fits, scenario))
            if stored:
                cache.write(folder, key, found)
        known[key] = found
    return merged(known[key] for key in keys.values())
