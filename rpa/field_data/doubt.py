"""A warning about a file."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Doubt:
    """Its words are a macro in each language's fit_notices or reading_notices."""

    code: str
    facts: dict[str, Any] = field(default_factory=dict)
