"""YAML without its surprises: every scalar stays the text that was typed.

The tree is built from the parser's events rather than by `yaml.compose`, which recurses in C and so
would crash on deep nesting before any limit could be applied.
"""

import re
from pathlib import Path
from typing import Any

import yaml
from yaml import MappingEndEvent, ScalarEvent

from optocheck.errors import InputError, Place, Problem, quoted, refusal
from optocheck.reading.encodings import encoding_notice, find_encoding
from optocheck.reading.files import MEGABYTE, Source, read_source
from optocheck.reading.numbers import split_number
from optocheck.reading.tree import Map, Position, Seq, Tree
from optocheck.reading.yaml_faults import syntax_problem

MOST_BYTES = 5 * MEGABYTE
MOST_DEPTH = 32
MOST_NODES = 1_000_000

_TOO_DEEP = f"nesting is deeper than the limit of {MOST_DEPTH} levels; check the brackets"
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_CUT_BY_COMMENT = re.compile(r" #\d")
_COMMA_BEFORE_DIGIT = re.compile(r",\d")
_CHARACTERS_PER_NODE = 64  # long text counts as several nodes, or aliases could multiply it freely


def read_yaml_source(path: Path) -> Source:
    return read_source(path, MOST_BYTES)


def read_tree(source: Source) -> Tree:
    encoding = find_encoding(source)
    notice = encoding_notice(encoding)
    root = parse_yaml(source.data.decode(encoding), source.name)
    return Tree(source.name, root, (Problem(Place(source.name), notice),) if notice else ())


def parse_yaml(text: str, name: str) -> Any:
    # Word processors leave non-breaking spaces where YAML needs plain ones; DOS ends a file with Ctrl-Z.
    text = text.replace("\u00a0", " ").replace("\u202f", " ").rstrip("\x1a").lstrip("\ufeff")
    builder = _Builder(text, name)
    try:
        root = builder.document()
    except yaml.YAMLError as error:
        problem = syntax_problem(error, text, name)
        # The parser reads ahead, so its own, higher limit on nesting can be met before ours.
        builder.problems.append(Problem(problem.place, _TOO_DEEP) if "nesting depth" in str(error) else problem)
    if builder.problems:
        raise InputError(builder.problems)
    return root


def _position(event: Any) -> Position:
    mark = event.start_mark
    return mark.line + 1, mark.column + 1


class _Builder:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = self.deepest = 0
        self.digit_ends_at = -2
        self.last_word = ""
        self.may_split_number = bool(_COMMA_BEFORE_DIGIT.search(text))
        self.may_cut_value = bool(_CUT_BY_COMMENT.search(text))
        self.may_misread = self.may_split_number or self.may_cut_value

    def place(self, event: Any) -> Place:
        return Place(self.name, *_position(event))

    def document(self) -> Any:
        self.next_event = _LOADER(self.text).get_event
        root = None
        self.next_event()
        while type(self.next_event()) is yaml.DocumentStartEvent:
            first = self.next_event()
            node = self.node(first, 0, in_flow=False)
            if node is not None and root is not None:
                raise refusal(self.place(first), "a second document starts here; keep one in each file, and remove ---")
            root = root if node is None else node
            self.next_event()
        if root is None:
            raise refusal(Place(self.name, 1), "the file is empty; it must start with the line format: 1")
        return root

    def node(self, event: Any, depth: int, in_flow: bool) -> Any:
        kind = type(event)
        if kind is ScalarEvent and not (event.tag or event.anchor):
            text = event.value
            if self.may_misread or len(text) >= _CHARACTERS_PER_NODE or self.nodes >= MOST_NODES:
                return self.scalar(event, in_flow)
            self.nodes += 1  # most nodes are such short words, which need no check
            return None if text in _NULLS and not event.style else text
        if kind is yaml.AliasEvent:
            return self.alias(event, depth)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise refusal(self.place(event), "YAML tags are not allowed; put text that starts with ! in quotes")
        nodes_before, deepest_before = self.nodes, self.deepest
        if event.anchor:
            self.deepest = depth
        node: Any
        if kind is ScalarEvent:
            node = self.scalar(event, in_flow)
        else:
            self.grow(event, 1, depth + 1)
            fill = self.mapping if kind is yaml.MappingStartEvent else self.sequence
            node = fill(depth + 1, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - nodes_before, self.deepest - depth)
            self.deepest = max(self.deepest, deepest_before)
        return node

    def grow(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > MOST_DEPTH:
            raise refusal(self.place(event), _TOO_DEEP)
        if self.nodes > MOST_NODES:
            raise refusal(
                self.place(event),
                f"the file passes the limit of {MOST_NODES:,} nodes once aliases are expanded; "
                "remove the aliases, and keep long data in a table",
            )

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise refusal(
                self.place(event),
                f"the alias {quoted(event.anchor)} has no anchor; put text that starts with * in quotes",
            )
        node, size, height = self.anchors[event.anchor]
        self.grow(event, size, depth + height)
        return node

    def scalar(self, event: Any, in_flow: bool) -> str | None:
        text: str = event.value
        self.nodes += 1 + len(text) // _CHARACTERS_PER_NODE
        if self.nodes > MOST_NODES:
            self.grow(event, 0, 0)
        if event.style:
            return text
        if in_flow and self.may_split_number:
            end = event.end_mark.index
            if event.start_mark.index == self.digit_ends_at + 1 and text[:1].isdigit():
                self.check_comma(event, self.last_word.split()[-1], text.split()[0])
            if text[-1:].isdigit() and self.text[end : end + 1] == ",":
                self.digit_ends_at, self.last_word = end, text
        elif self.may_cut_value and not in_flow and _CUT_BY_COMMENT.match(self.text, event.end_mark.index):
            message = "# starts a comment, which would cut this value short; put the whole value in quotes"
            self.problems.append(Problem(self.place(event), message))
        return None if text in _NULLS else text

    def check_comma(self, event: Any, before: str, after: str) -> None:
        """Refuses a comma that could be part of one number. In 150.4,149.1 it cannot."""
        typed = f"{before},{after}"
        written = split_number(typed)
        if written is None or "," in written.unit:
            return
        one, two = typed.replace(",", "."), typed.replace(",", ", ")
        message = f"{quoted(typed)} inside brackets could be one number or two values; write {one} or {two}"
        self.problems.append(Problem(self.place(event), message))

    def sequence(self, depth: int, in_flow: bool) -> Seq:
        items = Seq()
        items.positions = {}
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            items.positions[len(items)] = _position(event)
            items.append(self.node(event, depth, in_flow))
        return items

    def mapping(self, depth: int, in_flow: bool) -> Map:
        entries, next_event, node = Map(), self.next_event, self.node
        positions = entries.positions = {}
        merged: list[Any] = []
        while type(event := next_event()) is not MappingEndEvent:
            key = node(event, depth, in_flow)
            if not isinstance(key, str):
                raise refusal(self.place(event), "a key must be a word; put text that has brackets or braces in quotes")
            value = node(next_event(), depth, in_flow)
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif key in entries:
                message = f"the key {quoted(key)} is already on line {positions[key][0]}; keep one of the two"
                self.problems.append(Problem(self.place(event), message))
            else:
                entries[key], positions[key] = value, _position(event)
        for other in merged:
            if not isinstance(other, Map):
                raise refusal(self.place(event), "<< can only merge a section; give it an alias of one")
            for key in [key for key in other if key not in entries]:
                entries[key], positions[key] = other[key], other.positions[key]
        return entries
