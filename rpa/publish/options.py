"""What a build was asked for."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BuildOptions:
    languages: list[str]
    formats: list[str]
    final: bool
    line_numbers: bool
    earlier: bytes | None  # the results to compare with
    run_notebooks: bool = False
