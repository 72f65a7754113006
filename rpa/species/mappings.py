"""A species given as Python values: its text as a file, and changes to it by dotted key."""

import io
import os
import re
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
from ruamel.yaml import YAML

from rpa.errors import Fault, InputError
from rpa.field_data.files import DataFile, frame_file
from rpa.inputs.yaml_tree import MAX_DEPTH, KeyPath, dotted
from rpa.species.consistency import lookup
from rpa.species.scenarios import long_form, overlay

_KEY = re.compile(r"[^.\[\]]+(\[\d+\])*(\.[^.\[\]]+(\[\d+\])*)*")


def as_yaml(data: dict[str, Any]) -> bytes:
    yaml = YAML(typ="safe", pure=True)
    yaml.sort_base_mapping_type_on_output = False  # type: ignore[assignment]
    yaml.width = 100_000
    yaml.dump(plain_values(data, {}), text := io.StringIO())  # a copy, so it has no aliases
    return text.getvalue().encode()


def plain_values(value: Any, files: dict[str, DataFile], path: KeyPath = ()) -> Any:
    """A copy that YAML can hold. A DataFrame of field data becomes one of the `files`."""
    pandas = sys.modules.get("pandas")  # if it is not imported, this is no DataFrame
    if pandas and isinstance(value, pandas.DataFrame):
        if "data" in path[-2:]:
            file = frame_file(value)
            return files.setdefault(file.name, file).name
        value = value.to_numpy()
    if isinstance(value, np.generic) or hasattr(value, "tolist"):
        value = value.tolist()
    if len(path) > MAX_DEPTH:
        raise _refusal(path[:1], f"is nested more than {MAX_DEPTH} deep. Does it hold itself?")
    if isinstance(value, Mapping):
        return {str(k): plain_values(v, files, (*path, str(k))) for k, v in value.items()}
    if isinstance(value, list | tuple | range):
        return [plain_values(item, files, (*path, i)) for i, item in enumerate(value)]
    if isinstance(value, os.PathLike):
        return os.fsdecode(value).replace(os.sep, "/")
    if isinstance(value, str | date):
        return str(value)
    if value is None or isinstance(value, bool | int | float):
        return value
    message = f"is a {type(value).__name__}. Give a number, text, a list or a mapping."
    raise _refusal(path, message)


@dataclass(frozen=True)
class _Whole:
    """A value that `overlay` puts in place, and does not merge with what was there."""

    value: Any


def changed(data: dict[str, Any], key: str, value: Any, files: dict[str, DataFile]) -> Any:
    """With the value at a key such as model.survival.values[0]. None removes the key."""
    if not isinstance(key, str) or not _KEY.fullmatch(key):
        raise _refusal((str(key),), "is not a key. Write one like model.survival.values[0].")
    path = tuple(name or int(index) for name, index in re.findall(r"([^.\[\]]+)|\[(\d+)\]", key))
    return _with(data, path, plain_values(value, files, path), ())


def _with(data: Any, path: KeyPath, value: Any, above: KeyPath) -> Any:
    names = next((i for i, part in enumerate(path) if isinstance(part, int)), len(path))
    if names < len(path):
        items, index = data, int(path[names])
        for name in path[:names]:
            items = lookup(long_form(items), str(name))
        if not isinstance(items, list) or index >= len(items):
            message = "is not in the species file. Lists count from 0; or give the whole list."
            raise _refusal((*above, *path[: names + 1]), message)
        item = _with(items[index], path[names + 1 :], value, (*above, *path[: names + 1]))
        value = [*items[:index], item, *items[index + 1 :]]
    if not names:
        return value
    change: Any = _Whole(value)
    for name in reversed(path[:names]):
        change = {name: change}
    return _unwrapped(overlay(data, change))


def _unwrapped(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _unwrapped(item) for key, item in data.items() if item != _Whole(None)}
    if isinstance(data, list):
        return [_unwrapped(item) for item in data if item != _Whole(None)]
    return data.value if isinstance(data, _Whole) else data


def _refusal(path: KeyPath, message: str) -> InputError:
    return InputError([Fault("", None, dotted(path), message)])
