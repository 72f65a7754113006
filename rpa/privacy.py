"""What results.json and the document leave out, because it could tell where a population is."""

import re
from typing import Any

_SELECTIONS = (("data", "where"), ("data", "sheet"))
NUMBERED = re.compile(r"#(\d+)")  # what stands for the value of one


def without_selections(inputs: dict[str, Any]) -> dict[str, Any]:
    """Every scenario's inputs. A `where` or a `sheet` may name a site, and so becomes a number."""
    numbers: dict[str, str] = {}

    def withheld(value: Any) -> Any:
        if isinstance(value, dict):
            return {column: withheld(wanted) for column, wanted in value.items()}
        if isinstance(value, list):
            return list(map(withheld, value))
        return numbers.setdefault(str(value), f"#{len(numbers) + 1}")

    def walk(section: Any, name: str) -> Any:
        if not isinstance(section, dict):
            return section
        return {
            key: withheld(value) if (name, key) in _SELECTIONS else walk(value, key)
            for key, value in section.items()
        }

    return {scenario: walk(sections, "") for scenario, sections in inputs.items()}


def without_points(tables: dict[str, Any]) -> dict[str, Any]:
    """The table of each fit's observations keeps its columns, and loses its rows."""
    return {
        name: {column: [] for column in table} if name.endswith("_data") else table
        for name, table in tables.items()
    }


def without_cells(facts: dict[str, Any]) -> dict[str, Any]:
    """A warning's facts. A cell may hold a note of any kind, unless it is an age such as 3+."""
    hidden: dict[str, Any] = {"cells": [], "cell": ""}
    if re.fullmatch(r"\d{1,3} ?\+", str(facts.get("cell"))):
        del hidden["cell"]
    return {name: hidden.get(name, fact) for name, fact in facts.items()}
