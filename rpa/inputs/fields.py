"""The kinds of value that a species file holds."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

BASE = "base"  # the scenario that is the file's own model


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _empty_is_default(cls, value: Any) -> Any:
        return {} if value is None else value


def suggestion(word: str, choices: list[str]) -> str:
    close = get_close_matches(word.lower().replace(" ", "_"), choices, n=1, cutoff=0.6)
    return f"Did you mean {close[0]}?" if close else f"Use one of: {', '.join(choices)}."


def _number(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError(f"is {str(value).lower()}, but must be a number.")
    return value.replace("\u2212", "-") if isinstance(value, str) else value


def _proportion(what: str) -> Callable[[float], float]:
    def check(value: float) -> float:
        if 0 <= value <= 1:
            return value
        remedy = f"Did you mean {value / 100:.6g}?" if 2 <= value <= 100 else "Correct the value."
        raise ValueError(f"is {value:g}, but {what} is a proportion from 0 to 1. {remedy}")

    return check


def _text(value: str) -> str:
    value = re.sub(r"[^\S\u00a0\u202f]+", " ", value).strip()
    if not value:
        raise ValueError("is empty. Give the text, or remove the key.")
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in value):
        raise ValueError("holds a control character. Use 'single quotes' around a backslash.")
    return value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def keyword(value: Any) -> Any:
    return re.sub(r"[\s-]+", "_", value.strip().lower()) if isinstance(value, str) else value


def _reference(key: str) -> str:
    if not re.fullmatch(r"\w[\w:.+/-]*", key):
        raise ValueError(f"is {key[:40]}, but must be the key of a reference, such as kim1998.")
    return key


def _name(name: str) -> str:
    if not re.fullmatch(r"[\w-]+", name):
        raise ValueError("must be named with letters, digits, _ and - only. Put words in `label`.")
    return name


@dataclass(frozen=True)
class Form:
    """Picks the section that a value is written as, so that only that form's faults are given."""

    choose: Callable[[Any], type[Section]]

    def __call__(self, value: Any) -> Any:
        if value is None or isinstance(value, Section):
            return value
        if isinstance(value, dict):
            # A scenario drops a key of one form, to use another, by giving it no value.
            value = {key: item for key, item in value.items() if item is not None}
        return self.choose(value).model_validate(value)


def one_of(usual: type[Section], **by_key: type[Section]) -> BeforeValidator:
    """The usual form of a section, unless it holds a key that marks another."""

    def choose(value: Any) -> type[Section]:
        keys = [k for k in by_key if isinstance(value, dict) and value.get(k) is not None]
        return by_key[keys[0]] if keys else usual

    return BeforeValidator(Form(choose))


OneOrMany = BeforeValidator(_listed)
AnyCase = BeforeValidator(keyword)

Number = Annotated[float, BeforeValidator(_number)]
Whole = Annotated[int, BeforeValidator(_number)]
Positive = Annotated[Number, Field(gt=0, le=1e12)]
NotNegative = Annotated[Number, Field(ge=0, le=1e12)]
Survival = Annotated[Number, AfterValidator(_proportion("survival"))]
Proportion = Annotated[Number, AfterValidator(_proportion("this"))]
Text = Annotated[str, Field(max_length=5000), AfterValidator(_text)]
Name = Annotated[str, Field(max_length=60), AfterValidator(_name)]
GrowthRate = Annotated[Number, Field(ge=0.05, le=20)]
Reference = Annotated[str, AfterValidator(_reference)]  # looked up once the authors' text is read


Gender = Literal["masculine", "feminine"]


class Words(Section):
    """Text for the document: one string, or one for each language."""

    en: Text
    fr: Text | None = None

    @model_validator(mode="before")
    @classmethod
    def _one_string(cls, value: Any) -> Any:
        return value if isinstance(value, dict) else {"en": value}

    def in_language(self, language: str) -> str:
        return self.fr if language == "fr" and self.fr else self.en


class Source(Section):
    """Where an input comes from. A plain string stands for `text`."""

    text: Words | None = None
    cite: Annotated[list[Reference], OneOrMany] = []
    basis: Annotated[Literal["reported", "inferred", "assumed"], AnyCase] = "reported"

    @model_validator(mode="before")
    @classmethod
    def _only_text(cls, value: Any) -> Any:
        is_words = isinstance(value, str) or (isinstance(value, dict) and "en" in value)
        return {"text": value} if is_words else value
