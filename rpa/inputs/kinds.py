"""The kinds of model that a species file can hold."""

from typing import Any

from rpa.inputs.age_schema import AgeInputs
from rpa.inputs.fields import Section, keyword
from rpa.inputs.stage_schema import DataPoorInputs, HostDependentInputs, MatrixInputs, StageInputs

Model = AgeInputs | StageInputs | MatrixInputs | HostDependentInputs | DataPoorInputs
KINDS: dict[str, type[Section]] = {
    "age": AgeInputs,
    "stage": StageInputs,
    "matrix": MatrixInputs,
    "host_dependent": HostDependentInputs,
    "elasticities": DataPoorInputs,
}


def kind_of(model: Any) -> str:
    """The kind that a model's raw data claims to be."""
    return str(keyword(model.get("kind") or "age")) if isinstance(model, dict) else "age"
