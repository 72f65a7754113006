"""Read the results.json of any run, and refuse what is not one."""

import json
import os
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, StrictFloat, StrictInt, ValidationError

from rpa import privacy
from rpa.decoding import decode
from rpa.errors import refusal
from rpa.field_data.files import DataFile, read_file
from rpa.results import RESULTS_FORMAT
from rpa.species.populations import PREFIX

Value = Annotated[StrictFloat, Field(gt=-1e300, lt=1e300)] | StrictInt | None


class Provenance(BaseModel):
    species: str = ""
    files: dict[str, str] = {}
    seed: int | None = None
    simulation: dict[str, Annotated[int, Field(gt=0)]] = {}
    versions: dict[str, str] = {}
    inputs: dict[str, dict[str, Any]] = {}


class StoredCheck(BaseModel):
    check: str
    level: str
    scenario: str
    withholds: list[str] = []
    overruled: str | None = None


class StoredResults(BaseModel):
    """Keys that a later release adds are passed over."""

    model_config = ConfigDict(allow_inf_nan=False)

    format: int
    scenarios: Annotated[dict[str, dict[str, Value]], Field(min_length=1)]
    populations: dict[str, dict[str, Value]] = {}
    checks: list[StoredCheck] | None = None  # None if it is from before there were any
    provenance: Provenance = Provenance()
    tables: dict[str, dict[str, dict[str, list[Any]]]] = {}

    def as_cases(self) -> "StoredResults":
        """With each population among the scenarios, as its tables, inputs and checks are."""
        listed = {PREFIX + name: values for name, values in self.populations.items()}
        return self.model_copy(update={"scenarios": self.scenarios | listed})

    def withheld(self, scenario: str) -> set[str]:
        return {part for c in self.checks or () if c.scenario == scenario for part in c.withholds}


def results_file(path: str | os.PathLike[str]) -> DataFile:
    """The file's bytes, once they are known to be results."""
    file = read_file(Path(path), str(path))
    parse_results(file)
    return file


def parse_results(file: DataFile) -> StoredResults:
    advice = "Give a results.json from `rpa build` or `rpa results`."
    try:
        # Windows PowerShell redirects output as UTF-16.
        data = json.loads(decode(file.content)[0], parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise refusal(f"is not JSON. {advice}", file.name, getattr(error, "lineno", None)) from None
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int) and version > RESULTS_FORMAT:
        message = f"has format {version}, but this release reads {RESULTS_FORMAT}."
        raise refusal(f"{message} Upgrade rpa-book.", file.name)
    try:
        results = StoredResults.model_validate(data)
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"][:3]))
        fault = f": {place} is missing or wrong" if place else ""
        raise refusal(f"does not hold results{fault}. {advice}", file.name) from None
    # An older file names what a newer one withholds.
    results.provenance.inputs = privacy.without_selections(results.provenance.inputs)
    return results


def as_shared(file: DataFile) -> bytes:
    """Only what a comparison reads, without the observations or the warnings."""
    results = parse_results(file)
    results.tables = {name: privacy.without_points(found) for name, found in results.tables.items()}
    return results.model_dump_json().encode()
