"""The kinds of model that a species file can hold."""

from typing import Any, Literal

from rpa.inputs.age_schema import AgeInputs, CurrentAgeInputs
from rpa.inputs.fields import Section, keyword
from rpa.inputs.stage_schema import DataPoorInputs, HostDependentInputs, MatrixInputs, StageInputs

Method = Literal["classic", "current"]
Taxon = Literal["fish", "mussel"]

Model = AgeInputs | StageInputs | MatrixInputs | HostDependentInputs | DataPoorInputs
KINDS: dict[str, type[Section]] = {
    "age": AgeInputs,
    "stage": StageInputs,
    "matrix": MatrixInputs,
    "host_dependent": HostDependentInputs,
    "elasticities": DataPoorInputs,
}
CURRENT_KINDS = {"age": CurrentAgeInputs, "stage": StageInputs, "matrix": MatrixInputs}


def kind_of(model: Any) -> str:
    """The kind that a model's raw data claims to be."""
    return str(keyword(model.get("kind") or "age")) if isinstance(model, dict) else "age"
