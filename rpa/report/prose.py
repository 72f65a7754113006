"""The macros of the prose files, and the names that they can use."""

from datetime import date
from functools import cached_property, partial
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from babel.dates import format_date

from rpa.authors.bibliography import bundled
from rpa.markup import escape, italic
from rpa.models.trajectory import trajectory
from rpa.report import citations, french, gathering, names
from rpa.report.cards import cards
from rpa.report.glance import answers
from rpa.report.notices import notices

if TYPE_CHECKING:
    from rpa.report.report import Report

MODEL_TOPICS = (
    "life_table",
    "life_cycle",
    "stages",
    "data_poor",
)  # one of these describes the model


class _Judgements:
    """`judge.harm` is the module rpa.advice.harm."""

    def __getattr__(self, name: str) -> ModuleType:
        if name.startswith("_"):
            raise AttributeError(name)
        return import_module(f"rpa.advice.{name}")


class Prose:
    """A macro is named by its file: "harm.results"."""

    def __init__(self, report: "Report") -> None:
        self._report = report
        self._modules: dict[str, Any] = {}

    def has(self, name: str) -> bool:
        return self.macro(name, None) is not None

    def macro(self, name: str, *default: None) -> Any:
        file, macro = name.split(".")
        if file not in self._modules:
            own = {"topic": self._report.topic(file)} if self._report.is_topic(file) else {}
            template = self._report.language.environment.get_template(f"{file}.md.j2")
            self._modules[file] = template.make_module(self._context | own)
        return getattr(self._modules[file], macro, *default)

    @cached_property
    def _context(self) -> dict[str, Any]:
        report = self._report
        identity, document = report.header.species, report.header.document
        today = date.today()
        dated = date(document.year or today.year, document.month or today.month, 1)
        only_year = document.year and not document.month
        forms = french.name_forms("name", identity.common_name, identity.french_gender)
        if host := getattr(report.base.inputs, "host", None):
            forms |= french.name_forms("host", host.common_name, host.french_gender)
            forms["host_name"] = report.words(host.common_name)
        own = report.results.species.text.works
        citing = citations.Citations({key: own[key] for key in own if key not in bundled()})
        return forms | {
            "report": report,
            "r": report.base,
            "advice": report.base.advice,
            "recommendation": report.recommendation,
            "judge": _Judgements(),
            "others": list(report.outcomes.values())[1:],
            # The cover marks an untranslated name once, to spare every sentence the mark.
            "name": escape(identity.common_name.in_language(report.language.code)),
            "latin": italic(identity.scientific_name),
            "identity": identity,
            "document": document,
            "simulation": report.header.simulation,
            "year": dated.year,
            "date": format_date(dated, "y" if only_year else "MMMM y", report.language.code),
            "words": report.words,
            "say": report.passage,
            "covers": report.covers,
            # Found late, since the topics import Matplotlib, which a warning has no need of.
            "model": lambda: next(topic for topic in MODEL_TOPICS if report.covers(topic)),
            "gathered": partial(gathering.by_topic, report),
            "abstract_passages": partial(gathering.abstract, report),
            "discussed": partial(gathering.discussion, report),
            "cards": partial(cards, report),
            "answered": partial(answers, report),
            "notices": partial(notices, report, for_readers=True),
            "with_basis": partial(names.with_basis, report),
            "italic": italic,
            "rate_name": partial(names.rate_name, report),
            "stage_label": partial(names.stage_label, report),
            "trajectory": trajectory,
            "cite": citing.cite,
            "cited": citing.cited,
            "doi_link": citations.doi_link,
            "citet": citing.in_text,
            "surname_first": citations.surname_first,
            "table": partial(report.reference, "table"),
            "figure": partial(report.reference, "figure"),
            "equation": partial(report.reference, "equation"),
        }
