"""The files that a species file names."""

import logging
import os
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from rpa.errors import InputError
from rpa.field_data.doubt import Doubt
from rpa.field_data.files import DataFile, read_file, stored_name
from rpa.field_data.matrix_file import read_matrix
from rpa.inputs.kinds import kind_of
from rpa.inputs.messages import Problem
from rpa.inputs.yaml_tree import KeyPath

log = logging.getLogger(__name__)


class LinkedFiles:
    def __init__(self, folder: Path, known: Mapping[str, DataFile]) -> None:
        self.folder, self._known = folder, known
        self.files: dict[str, DataFile] = {}
        self.doubts: list[tuple[str, Doubt]] = []

    def read(self, name: str) -> DataFile:
        if name in self._known:
            self.files[name] = self._known[name]
        if name not in self.files:
            path, copy = self.folder / name.replace("\\", "/"), self.folder / stored_name(name)
            if not os.path.lexists(path) and os.path.isfile(copy):  # noqa: PTH113 (never raises)
                log.warning(
                    "Warning: %s was not found, so its archived copy is used: %s", name, copy
                )
                path = copy
            self.files[name] = read_file(path, name)
        return self.files[name]

    def read_data(self, section: Any, path: KeyPath) -> list[Problem]:
        """Read the file that each `data` key names, and return the faults of those that fail."""
        problems: list[Problem] = []
        for key, given in section.items() if isinstance(section, dict) else ():
            if key != "data":
                problems += self.read_data(given, (*path, key))
                continue
            name = given.get("file") if isinstance(given, dict) else given
            try:
                if isinstance(name, str) and name:
                    self.read(name)
            except InputError as error:
                problems.append(((*path, key), f"names a file that cannot be used. {error}"))
        return problems

    def with_matrices(self, model: Any) -> tuple[Any, list[Problem], dict[KeyPath, str]]:
        """The model with any matrix files read in, their faults, and where each row came from."""
        problems: list[Problem] = []
        places: dict[KeyPath, str] = {}
        for key in (
            ("matrix", "survival", "reproduction", "sd") if kind_of(model) == "matrix" else ()
        ):
            if not isinstance(name := model.get(key), str):
                continue
            try:
                matrix = read_matrix(self.read(name))
            except InputError as error:
                problems.append((("model", key), f"names a file that cannot be used. {error}"))
                continue
            self.doubts += [(PureWindowsPath(name).name, d) for d in matrix.doubts]
            model = model | {"stages": model.get("stages") or matrix.stages, key: matrix.entries}
            places |= {("model", key, i): f"{name}:{line}" for i, line in enumerate(matrix.lines)}
        return model, problems, places
