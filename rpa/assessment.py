"""Run a species' analyses, and hold their results."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from rpa.advice.record import advised_populations, advised_values, check_record
from rpa.analyses.findings import Findings
from rpa.inputs.fields import BASE
from rpa.results import Results, stored_form
from rpa.running import run_all
from rpa.species.loading import SpeciesLike, load

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Assessment(Results):
    """The results for one species. Every member defined here is public."""

    @property
    def scenarios(self) -> dict[str, dict[str, float | None]]:
        """Each scenario's results by key. One that does not exist, or is withheld, is None."""
        return advised_values(self)

    @property
    def populations(self) -> dict[str, dict[str, float | None]]:
        """The same for each population, if the file lists any."""
        return advised_populations(self)

    @property
    def checks(self) -> list[dict[str, Any]]:
        """Each caution and failure that the checks on the result raise, in English."""
        from rpa.markup import plain
        from rpa.report.report import Report

        report = Report(self, "en")
        return [
            check_record(r.name, check)
            | {"message": plain(report.passage("checks.message", check, r))}
            for r in (*report.outcomes.values(), *report.populations.values())
            for check in r.checks
        ]

    @property
    def warnings(self) -> list[str]:
        """What a user of these results should know, in English."""
        from rpa.markup import plain
        from rpa.report.notices import notices
        from rpa.report.report import Report

        return [plain(notice) for notice in notices(Report(self, "en"))]

    def table(self, name: str, scenario: str = BASE) -> "pd.DataFrame":
        """One of the curves or tables behind the document, such as "elasticities"."""
        import pandas as pd

        if scenario not in self.findings:
            raise KeyError(f"no scenario {scenario!r}; there are: {', '.join(self.findings)}")
        tables = self.findings[scenario]["tables"]
        if name not in tables:
            raise KeyError(f"no table {name!r}; there are: {', '.join(tables)}")
        return pd.DataFrame(tables[name])

    def to_json(self) -> str:
        """The text of results.json."""
        stored = stored_form(
            self, populations=self.populations, warnings=self.warnings, checks=self.checks
        )
        return json.dumps(stored, indent=1, allow_nan=False) + "\n"


def assess(
    species: SpeciesLike, *, cache: bool = True, analyses: Iterable[str] | None = None
) -> Assessment:
    """Run every analysis in every scenario, or fetch the results of an identical earlier run.

    `analyses` narrows that to those named, with any that they read.
    """
    species = load(species)
    steps: dict[str, Findings] = {}
    only = None if analyses is None else [analyses] if isinstance(analyses, str) else list(analyses)
    findings = run_all(species, steps, cache, only)
    return Assessment(species, findings, steps)
