"""An assessment in one language: the source of every passage, caption and notice."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property
from importlib import import_module
from types import ModuleType
from typing import Any

from babel.dates import format_date
from markupsafe import Markup

from rpa.authors.passage import anchor
from rpa.changes.comparison import Comparison
from rpa.errors import refusal
from rpa.inputs.fields import BASE, Words
from rpa.markup import escape, flowed, italic, one_line, plain
from rpa.report import citations, french, names
from rpa.report.authored import Authored
from rpa.report.glance import Answer, answers
from rpa.report.language import language
from rpa.report.outcome import Outcome, trajectory
from rpa.report.table import Table
from rpa.resources import languages
from rpa.results import Results, provenance

# Each has a module in report/topics and a prose file of the same name. The abstract, the
# discussion and the uncertainties gather their passages in this order.
TOPICS = (
    "life_cycle",
    "stages",
    "data_poor",
    "fits",
    "growth",
    "sensitivity",
    "host",
    "harm",
    "transient",
    "size_limit",
    "habitat_loss",
    "effort",
    "target",
    "allometric",
    "recovery",
    "logistic",
    "extinction",
    "habitat",
    "density_dependence",
    "periodic",
    "projection",
    "uncertainty",
    "scenarios",
)
ABSTRACT_WORDS = 398  # CSAS allows 400, and the heading counts as two
LEAST_IN_ABSTRACT = ("periodic", "transient", "sensitivity", "scenarios", "uncertainty", "effort")
MODEL_TOPICS = ("life_cycle", "stages", "data_poor")  # one of these describes the model
APPENDICES = ("published", "guidance", "provenance", "changes")


class Report:
    def __init__(
        self,
        results: Results,
        code: str,
        *,
        final: bool = False,
        changes: Comparison | None = None,
    ) -> None:
        if code not in languages():
            raise refusal(f"{code} is not a language here. Use one of: {', '.join(languages())}.")
        self.results = results
        self.final = final
        self.changes = changes  # since an earlier run
        self.header = results.species.header
        self.language = language(code)
        self.numbers = self.language.numbers
        self.label = self.language.label
        self.outcomes = {}
        for name, scenario in results.species.scenarios.items():
            unlabelled = self.label("word.base_case") if name == BASE else name.replace("_", " ")
            label = self.words(scenario.label) if scenario.label else escape(unlabelled)
            self.outcomes[name] = Outcome(name, label, scenario, results.findings[name])
        self.base = self.outcomes[BASE]
        self.authored = Authored(self)
        self._modules: dict[str, Any] = {}

    def in_language(self, code: str) -> "Report":
        return Report(self.results, code, final=self.final)

    def translations(self) -> list["Report"]:
        """The document in each other language in which it has a title."""
        title = self.header.document.title or self.header.species.common_name
        others = [code for code in languages() if code != self.language.code]
        return [self.in_language(code) for code in others if getattr(title, code, None)]

    def translated(self, words: Words) -> bool:
        return bool(getattr(words, self.language.code, None))

    def words(self, words: Words) -> Markup:
        text = escape(words.in_language(self.language.code))
        return text if self.translated(words) else text + " " + self.label("site.untranslated")

    def capital(self, text: Markup) -> Markup:
        return Markup(text[:1].upper() + text[1:])

    def title(self, key: str) -> Markup:
        """A label that starts a cell or a heading."""
        return self.capital(self.label(key))

    def strong(self, text: Markup, wanted: bool = True) -> Markup:
        return Markup(f"**{text}**") if wanted else text

    def marked(self, text: Markup, parameter: str | None) -> Markup:
        """A parameter's name, with a word added if it was inferred or assumed."""
        source = getattr(self.base.sources, parameter) if parameter else None
        if source is None or source.basis == "reported":
            return text
        return Markup(f"{text} ({self.label(f'basis.{source.basis}')})")

    def by_scenario(self, header: Sequence[object], rows: Sequence[Sequence[object]]) -> Table:
        """A table that starts with the scenario, unless the base case is its only one."""
        if all(row[0] == self.base.label for row in rows):
            return Table(header[1:], [row[1:] for row in rows])
        return Table(header, rows, text_columns=2)

    def with_basis(self, basis: str) -> list[Markup]:
        """The names of the inputs that were assumed, or inferred."""
        sources = [*self.base.sources, *self.base.population.sources]
        return [self.label(f"parameter.{name}") for name, s in sources if s and s.basis == basis]

    @cached_property
    def provenance(self) -> dict[str, Any]:
        return provenance(self.results.species)

    def topic(self, name: str) -> ModuleType:
        return import_module(f"rpa.report.topics.{name}")

    def covers(self, topic: str) -> bool:
        """Whether the document has anything to say on a topic. The frame is always there."""
        return topic not in TOPICS + APPENDICES or bool(self.topic(topic).applies(self))

    def passage(self, name: str, /, *arguments: object, **named: object) -> Markup:
        """The text of a macro in a prose file, such as "harm.results"."""
        file, macro = name.split(".")
        return self.language.typeset(flowed(getattr(self._prose(file), macro)(*arguments, **named)))

    def gathered(self, macro: str) -> list[Markup]:
        """What each topic has to say under this name."""
        return list(self._by_topic(macro).values())

    def abstract(self, opening: Markup) -> list[Markup]:
        """The topics' sentences, less the least important if they would pass the limit."""
        found = self._by_topic("abstract")
        for topic in LEAST_IN_ABSTRACT:
            if len(" ".join([opening, *found.values()]).split()) > ABSTRACT_WORDS:
                found.pop(topic, None)
        return list(found.values())

    def _by_topic(self, macro: str) -> dict[str, Markup]:
        topics = [t for t in TOPICS if self.covers(t) and hasattr(self._prose(t), macro)]
        return {topic: text for topic in topics if (text := self.passage(f"{topic}.{macro}"))}

    def glance(self) -> dict[str, list[Answer]]:
        return answers(self)

    def notices(self) -> list[Markup]:
        """The notices of every scenario. One that the base case also has is given once."""
        found = []
        for outcome in self.outcomes.values():
            for notice in outcome.notices:
                if outcome is self.base or notice not in self.base.notices:
                    facts = {name: value for name, value in notice.items() if name != "code"}
                    if "rate" in facts:
                        facts["rate"] = outcome.rows("vital_rates")[facts["rate"]]
                    text = one_line(self.passage(f"notices.{notice['code']}", **facts))
                    if outcome is not self.base:
                        text = self.passage("notices.in_scenario", outcome.label, text)
                    found.append(text)
        return found

    def plain_notices(self) -> list[str]:
        return [plain(notice) for notice in self.notices()]

    def appendix_letter(self, topic: str) -> str:
        own = self.authored.text.appendices(self.language.code)
        return chr(ord("A") + [*own, *filter(self.covers, APPENDICES)].index(topic))

    def reference(self, kind: str, name: str) -> Markup:
        """A table, figure or equation, by its number."""
        if kind == "equation":
            return self.label("word.equation", number=Markup(f"{{eq}}`{name}`"))
        word = self.label(f"word.{kind}_in_text")
        return Markup(f"{{numref}}`{word}\u00a0%s <{anchor(kind, name)}>`")

    def _prose(self, file: str) -> Any:
        if file not in self._modules:
            context = dict(self._context)
            if file in TOPICS + APPENDICES:
                context["topic"] = self.topic(file)
            template = self.language.environment.get_template(f"{file}.md.j2")
            self._modules[file] = template.make_module(context)
        return self._modules[file]

    @cached_property
    def _context(self) -> dict[str, Any]:
        identity, document = self.header.species, self.header.document
        today = date.today()
        dated = date(document.year or today.year, document.month or today.month, 1)
        only_year = document.year and not document.month
        forms = french.name_forms("name", identity.common_name, identity.french_gender)
        if host := getattr(self.base.inputs, "host", None):
            forms |= french.name_forms("host", host.common_name, host.french_gender)
        return forms | {
            "report": self,
            "r": self.base,
            "others": list(self.outcomes.values())[1:],
            # The cover marks an untranslated name once, to spare every sentence the mark.
            "name": escape(identity.common_name.in_language(self.language.code)),
            "latin": italic(identity.scientific_name),
            "identity": identity,
            "document": document,
            "simulation": self.header.simulation,
            "year": dated.year,
            "date": format_date(dated, "y" if only_year else "MMMM y", self.language.code),
            "words": self.words,
            "say": self.passage,
            "covers": self.covers,
            "model": next(topic for topic in MODEL_TOPICS if self.covers(topic)),
            "italic": italic,
            "rate_name": lambda rate: names.rate_name(self, rate),
            "stage_label": lambda stage: names.stage_label(self, stage),
            "trajectory": trajectory,
            "cite": citations.cite,
            "cited": citations.cited,
            "doi_link": citations.doi_link,
            "citet": citations.cite_in_text,
            "surname_first": citations.surname_first,
            "table": lambda name: self.reference("table", name),
            "figure": lambda name: self.reference("figure", name),
            "equation": lambda name: self.reference("equation", name),
        }
