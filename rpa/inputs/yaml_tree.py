"""Read YAML 1.2 as plain data, and remember the line of every key."""

import itertools
import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode
from ruamel.yaml.reader import ReaderError
from ruamel.yaml.tokens import ScalarToken

from rpa.errors import Fault, InputError, refusal

KeyPath = tuple[str | int, ...]

MAX_DEPTH = 20
MAX_VALUES = 100_000  # counted after aliases are expanded

_STANDARD = "tag:yaml.org,2002:"
_SCALARS = {"str", "int", "float", "bool", "null", "timestamp", "value", "merge"}


@dataclass(frozen=True)
class Comma:
    """Two values of a list, which may have been meant as one number with a decimal comma."""

    line: int
    key: str
    typed: list[str]


@dataclass
class Tree:
    file: str  # empty for values from Python, whose lines nobody has seen
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    commas: list[Comma] = field(default_factory=list)
    size: int = 0

    def line(self, path: KeyPath) -> int:
        """The line of a key, or of the nearest key that encloses it."""
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path, 1)

    def fault(self, path: KeyPath, message: str) -> Fault:
        return Fault(self.file, self.line(path) if self.file else None, dotted(path), message)

    def explained(self, faults: list[Fault]) -> list[Fault]:
        """With a likely decimal comma given in place of the faults that it makes in its list."""
        for comma in self.commas if faults else ():
            points = " and ".join(number.replace(",", ".") for number in comma.typed)
            message = (
                f"holds {' and '.join(comma.typed)}, where a comma may be meant as a decimal mark. "
                f"Write {points}, or put a space after each comma."
            )
            faults = [fault for fault in faults if not fault.key.startswith(f"{comma.key}[")]
            faults.append(Fault(self.file, comma.line, comma.key, message))
        return faults


def dotted(path: KeyPath) -> str:
    parts = (f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)
    return "".join(parts).removeprefix(".")


def read(text: str, file: str) -> Tree:
    text = _plain_spacing(text)
    try:
        root = _composed(text)
    except MarkedYAMLError as error:
        raise InputError([_syntax_fault(error, text, file)]) from None
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise refusal("holds a character that is not text. Remove it.", file, line) from None
    except (YAMLError, RecursionError, AssertionError):
        raise refusal("cannot be read as YAML. Check its brackets.", file, 1) from None
    tree = Tree(file)
    if root is not None:
        tree.data = _convert(root, (), tree)
    return tree


@lru_cache(maxsize=4)
def _composed(text: str) -> Node | None:
    """Parsing is slow, and each notebook of a build reads the same file."""
    root: Node | None = YAML(typ="safe", pure=True).compose(text)
    return root


def _plain_spacing(text: str) -> str:
    """Text pasted from Word or the web spaces with no-break spaces, and ends lines with tabs."""
    text = re.sub(r"(?m)[ \t\u00a0]+$", "", text)
    text = re.sub(r"(?m)^[ \u00a0]+", lambda indent: " " * len(indent[0]), text)
    separators = r"(?m)(^[ \u00a0-]*|[{,][ \u00a0]*)([a-z]\w*:[ \u00a0]+)?"
    spaced = re.sub(separators, lambda found: found[0].replace("\u00a0", " "), text)
    # Prose has commas and colons too, so a file that reads as typed is left alone.
    return text if spaced == text or _reads_as_typed(text) else spaced


def _reads_as_typed(text: str) -> bool:
    """False if YAML fails, or takes a separator's no-break space for part of a value."""
    try:
        _composed(text)
    except (YAMLError, RecursionError, AssertionError):
        return False
    tokens = YAML(typ="safe", pure=True).scan(text)
    unquoted = (token.value for token in tokens if isinstance(token, ScalarToken) and token.plain)
    return not any(re.match(r"(-|[a-z]\w*:)?\u00a0", value) for value in unquoted)


def _syntax_fault(error: MarkedYAMLError, text: str, file: str) -> Fault:
    mark = error.problem_mark or error.context_mark
    line = mark.line + 1 if mark else 1
    context, problem = error.context or "", error.problem or "unreadable"
    remedy = "Check the indentation, and put quotes around text that holds : # * & or brackets."
    if "\\t" in problem or "\t" in "".join(text.split("\n")[line - 1 : line]):
        remedy = "Replace the tabs with spaces."
    elif error.context_mark and ("flow" in context or "quoted" in context):
        line = error.context_mark.line + 1
        remedy = "Close the bracket or quote that opens on this line, and check its commas."
    return Fault(file, line, "", f"is not valid YAML here ({problem}). {remedy}")


def _convert(node: Node, path: KeyPath, tree: Tree) -> Any:
    tree.size += 1
    line = tree.lines.setdefault(path, node.start_mark.line + 1)
    if len(path) > MAX_DEPTH or tree.size > MAX_VALUES:
        message = (
            f"is nested more than {MAX_DEPTH} deep, or expands to more than {MAX_VALUES:,} "
            "values. Look for an alias (*name) that repeats itself."
        )
        raise refusal(message, tree.file, line)
    kind = str(node.tag).removeprefix(_STANDARD)
    if isinstance(node, MappingNode) and kind == "map":
        return _mapping(node, path, tree)
    if isinstance(node, SequenceNode) and kind == "seq":
        if split := _split_number(node.value):
            message = (
                f"holds {split}, which reads as two values. Write one number with a decimal point "
                "and no thousands separator, or put a space between two."
            )
            tree.faults.append(tree.fault(path, message))
        elif typed := _likely_decimals(node.value):
            tree.commas.append(Comma(line, dotted(path), typed))
        return [_convert(item, (*path, i), tree) for i, item in enumerate(node.value)]
    if isinstance(node, ScalarNode) and kind in _SCALARS:
        return _scalar(kind, node.value)
    raise InputError([tree.fault(path, f"has the YAML tag {kind}. Remove the tag.")])


def _split_number(items: list[Node]) -> str | None:
    """Two items of a list that look like one number with a comma: 0,002, or 1,200 amid spaces."""
    pairs = list(itertools.pairwise(items))
    joined = [f"{a.value},{b.value}" for a, b in pairs if _only_a_comma_between(a, b)]
    number = r"\d+,0\d+|[1-9]\d{0,2},\d{3}" if len(joined) < len(pairs) else r"\d+,0\d+"
    return next((text for text in joined if re.fullmatch(number, text)), None)


def _likely_decimals(items: list[Node]) -> list[str]:
    """Pairs such as 0,5 in a list whose other commas are followed by a space."""
    pairs = list(itertools.pairwise(items))
    joined = [f"{a.value},{b.value}" for a, b in pairs if _only_a_comma_between(a, b)]
    spaced = any(
        a.end_mark.line == b.start_mark.line and not _only_a_comma_between(a, b) for a, b in pairs
    )
    return [*dict.fromkeys(t for t in joined if spaced and re.fullmatch(r"-?\d+,\d+", t))]


def _only_a_comma_between(first: Node, second: Node) -> bool:
    scalars = isinstance(first, ScalarNode) and isinstance(second, ScalarNode)
    return scalars and bool(second.start_mark.index == first.end_mark.index + 1)


def _mapping(node: MappingNode, path: KeyPath, tree: Tree) -> dict[str, Any]:
    own: dict[str, Any] = {}
    merged: dict[str, Any] = {}
    for (key_node, value_node), before in zip(node.value, [None, *node.value], strict=False):
        line = key_node.start_mark.line + 1
        if not isinstance(key_node, ScalarNode):
            message = "holds a key that is not a word. Put quotes around text that starts with {."
            tree.faults.append(Fault(tree.file, line, dotted(path), message))
            continue
        key = key_node.value.strip()
        if (
            before
            and key.isdigit()
            and value_node.value == ""
            and _only_a_comma_between(before[1], key_node)
        ):
            name, whole = str(before[0].value).strip(), before[1].value
            if re.fullmatch(r"-?\d+", whole):
                grouped = f", or {whole}{key}" if len(key) == 3 and whole.strip("-0") else ""
                message = (
                    f"is {whole},{key}, but a comma ends a value. Write {whole}.{key}{grouped}."
                )
                tree.faults.append(tree.fault((*path, name), message))
                own[name] = float(f"{whole}.{key}")
                continue
        if key in own:
            message = f"is given twice (first on line {tree.line((*path, key))}). Keep one."
            tree.faults.append(Fault(tree.file, line, dotted((*path, key)), message))
            continue
        tree.lines[(*path, key)] = line
        value = _convert(value_node, (*path, key), tree)
        sources = value if isinstance(value, list) else [value]
        if key == "<<" and all(isinstance(source, dict) for source in sources):
            for source in sources:
                merged = source | merged
        else:
            own[key] = value
    return merged | own


def _scalar(kind: str, text: str) -> Any:
    if kind == "null":
        return None
    if kind == "bool" and text.lower() in ("true", "false"):
        return text.lower() == "true"
    try:
        if kind == "int":
            return int(text)
        if kind == "float":
            return float(text)
    except ValueError:
        pass  # .inf, .nan and 0x10 stay text, for the schema to refuse by name
    return text
