"""A scenario as the document names it."""

from markupsafe import Markup

from rpa.advice.case import Case
from rpa.results import Results


class Outcome(Case):
    def __init__(self, results: Results, name: str, label: Markup) -> None:
        super().__init__(results, name)
        self.label = label
        self.description = results.species.cases[name].description
