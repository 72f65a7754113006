"""Restate the schema's errors in a biologist's words, each with its remedy."""

import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from rpa.inputs.fields import Form, suggestion
from rpa.inputs.yaml_tree import KeyPath

Problem = tuple[KeyPath, str]
SectionT = TypeVar("SectionT", bound=BaseModel)

_BOUNDS = {
    "greater_than": ("gt", "above"),
    "greater_than_equal": ("ge", "at least"),
    "less_than": ("lt", "below"),
    "less_than_equal": ("le", "at most"),
}
_SHAPES = {
    "string_type": "text. Put quotes around it",
    "list_type": "a list in square brackets, such as [0.1, 0.5]",
    "model_type": "a set of keys and values, such as {key: value}, or {} for the defaults",
    "dict_type": "a set of keys and values, such as {key: value}",
    "tuple_type": "a pair in square brackets, such as [0.1, 0.5]",
    "bool_parsing": "true or false",
    "int_from_float": "a whole number",
}
# Keys that the schema supplies when a file gives a value in its short form.
_IMPLIED = ("en", "text", "name", "values", "value", 0)
_SYNONYMS = {"fecundity": "eggs", "fertility": "eggs", "mean": "values", "center": "centre"}


def validated(schema: type[SectionT], data: Any) -> tuple[SectionT | None, list[Problem]]:
    try:
        return schema.model_validate(data), []
    except ValidationError as error:
        return None, list(_problems(error, schema, data))


def _problems(error: ValidationError, schema: type[BaseModel], data: Any) -> Iterator[Problem]:
    errors = error.errors()
    meant = set()
    for detail in errors:
        if detail["type"] == "extra_forbidden":
            *parent, key = detail["loc"]
            allowed = _allowed_keys(schema, tuple(parent), data)
            guess = _guess(str(key), allowed)
            meant.add((*parent, guess))
            yield _as_written(detail["loc"], data), _unknown_key(str(key), guess, allowed)
    for detail in errors:
        # A misspelt key is one fault, not an unknown key and a missing one.
        if detail["type"] == "missing" and detail["loc"] not in meant:
            yield detail["loc"], "is missing. Add it."
        elif detail["type"] not in ("missing", "extra_forbidden"):
            yield _as_written(detail["loc"], data), _describe(detail)


def _guess(key: str, allowed: list[str]) -> str | None:
    key = re.sub(r"[\s-]+", "_", key.lower())
    if _SYNONYMS.get(key) in allowed:
        return _SYNONYMS[key]
    return next(iter(get_close_matches(key, allowed, n=1, cutoff=0.6)), None)


def _unknown_key(key: str, guess: str | None, allowed: list[str]) -> str:
    if guess:
        return f"is not a known key. Did you mean {guess}?"
    if not allowed:
        return "is not a known key. This section has no settings: write {}."
    comma = " " in key or key.isdigit()
    hint = " Inside {braces}, a comma ends a value: quote text, and write 0.5." if comma else ""
    return f"is not a known key. The keys here are: {', '.join(allowed)}.{hint}"


def _describe(detail: ErrorDetails) -> str:
    kind, value, context = detail["type"], detail["input"], detail.get("ctx", {})
    found = f"is {_shown(value)}"
    if kind == "value_error":
        return str(context["error"])
    if kind in _BOUNDS:
        name, words = _BOUNDS[kind]
        return f"{found}, but must be {words} {float(context[name]):,.15g}."
    if kind == "literal_error":
        choices = re.findall(r"[\w.]+", context["expected"].replace(" or ", ", "))
        return f"{found}, which is not a choice here. {suggestion(str(value), choices)}"
    if kind == "too_short":
        return f"is too short. Give at least {context['min_length']}."
    if kind in ("too_long", "string_too_long"):
        return f"is too long. The limit is {context['max_length']:,}."
    if value is None:
        return "has no value. Give one, or remove the key."
    if kind in _SHAPES:
        return f"{found}, but must be {_SHAPES[kind]}."
    if kind.startswith(("float", "int", "finite")):
        if re.fullmatch(r"-?0,\d+|-?\d+,(\d\d?|\d{4,})", str(value)):
            return f"{found}, but must have a decimal point. Write {value.replace(',', '.')}."
        hint = " Write it with a decimal point, and no unit, % or thousands separator."
        return f"{found}, but must be a number.{hint if re.search('[0-9]', str(value)) else ''}"
    return f"{found}: {detail['msg']}."


def _shown(value: Any) -> str:
    if value is None:
        return "empty"
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "a set of keys"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return text if len(text) <= 40 else f"{text[:40]}…"


def _as_written(location: KeyPath, data: Any) -> KeyPath:
    """The path as the user typed it, without the keys that a short form implies."""
    path: list[str | int] = []
    for part in location:
        if (isinstance(data, dict) and part in data) or (
            isinstance(data, list) and isinstance(part, int) and part < len(data)
        ):
            data = data[part]  # type: ignore[index]
        elif part in _IMPLIED or part == "[key]":
            continue
        path.append(part)
    return tuple(path)


def _allowed_keys(schema: type[BaseModel], path: KeyPath, data: Any) -> list[str]:
    for part in path:
        with suppress(LookupError, TypeError):
            data = data[part]
        # List positions and users' own names are not fields, and leave the schema as it is.
        field = schema.model_fields.get(str(part))
        checks = [getattr(check, "func", None) for check in field.metadata] if field else []
        forms = [check.choose(data) for check in checks if isinstance(check, Form)]
        schema = next(iter(forms), _section_in(field.annotation) if field else None) or schema
    return list(schema.model_fields)


def _section_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_section_in, get_args(annotation))), None)
