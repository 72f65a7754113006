"""Run the analyses that a scenario asks for, each only if what it depends on has changed."""

import logging
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from rpa import cache
from rpa.analyses.findings import Findings, empty, merge
from rpa.errors import InputError, UnusableInputError
from rpa.inputs.stage_schema import DataPoorInputs
from rpa.species.loading import Species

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


@dataclass(frozen=True)
class Analysis:
    """A module with `run(study, settings)`, and all that it reads besides the model.

    Its cache key is made from these alone, so anything that it reads must be listed.
    """

    module: str
    uses: tuple[str, ...] = ()  # earlier analyses
    population: tuple[str, ...] = ()  # keys of that section


# In the order in which they run, by their names in the species file.
ANALYSES = {
    "sensitivity": Analysis("sensitivity"),
    "allowable_harm": Analysis("allowable_harm"),
    "transient_harm": Analysis("transient_harm", population=("abundance",)),
    "size_limit": Analysis("size_limit"),
    "habitat_loss": Analysis("habitat_loss"),
    "recovery_effort": Analysis("recovery_effort"),
    "recovery_target": Analysis("recovery_target", population=("abundance", "adopted_target")),
    "recovery_time": Analysis("recovery_time", ("recovery_target",)),
    "extinction_time": Analysis(
        "extinction_time", ("recovery_target", "recovery_time"), ("abundance", "adopted_target")
    ),
    "habitat": Analysis("habitat", ("recovery_target",), ("available_habitat_m2",)),
    "allometric_target": Analysis("allometric_target"),
    "logistic_recovery": Analysis(
        "logistic_recovery", ("allometric_target",), ("abundance", "adopted_target")
    ),
    "host_limitation": Analysis("host_limitation", population=("abundance",)),
    "density_dependence": Analysis("density_dependence"),
    "periodic_harm": Analysis("periodic_harm", ("density_dependence",)),
    "projection": Analysis(
        "projection", ("recovery_target", "density_dependence"), ("abundance", "adopted_target")
    ),
    "uncertainty": Analysis("uncertainty", ("recovery_target", "density_dependence")),
}


def scenario_inputs(species: Species, scenario: str) -> dict[str, Any]:
    inputs: dict[str, Any] = _without_wording(
        species.scenarios[scenario].model_dump(mode="json", exclude_none=True)
    )
    return inputs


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


def steps(species: Species, name: str) -> dict[str, tuple[str, str]]:
    """Each step that a scenario takes: its module, and the key of its findings in the cache."""
    inputs = scenario_inputs(species, name)
    files = {file: data.checksum for file, data in species.files.items()}
    common = [inputs["model"], files, species.header.simulation.model_dump()]
    found = {"parameters": ("parameters", cache.key(["parameters", common]))}
    if not isinstance(species.scenarios[name].model, DataPoorInputs):
        found["growth_rates"] = ("growth_rates", cache.key(["growth_rates", common]))
    for step, analysis in ANALYSES.items():
        if step in inputs["analyses"]:
            population = [inputs["population"].get(key) for key in analysis.population]
            used = [found.get(other) for other in analysis.uses]
            key = cache.key([step, common, inputs["analyses"][step], population, used])
            found[step] = (analysis.module, key)
    return found


def run_scenario(species: Species, name: str, known: dict[str, Findings], stored: bool) -> Findings:
    """Findings are taken from `known` or, if `stored`, from the cache; and are added to both."""
    scenario, whole, study = species.scenarios[name], empty(), None
    folder = cache.default_folder()
    for step, (module, key) in steps(species, name).items():
        found = known.get(key) or (cache.read(folder, key) if stored else None)
        if found is None:
            log.info("%s, scenario %s: %s", species.name, name, step.replace("_", " "))
            # Imported late, so that checking a file or reading the cache never waits for SciPy.
            from rpa.analyses.study import Study

            study = study or Study(scenario, species.header.simulation, species.files, whole)
            settings = getattr(scenario.analyses, step, None)
            try:
                import_module(f"rpa.analyses.{module}").run(study, settings)
            except UnusableInputError as error:
                raise InputError([species.fault(name, error.path, error.message)]) from None
            found = study.finish()
            if stored:
                cache.write(folder, key, found)
        known[key] = found
        merge(whole, found)
    return whole
