"""A spec's file and the files that it extends, merged into one tree."""

from difflib import get_close_matches
from pathlib import Path

from hydroreport.decoding import decode
from hydroreport.errors import InputError, Problem
from hydroreport.spec.blocks.definition import FORMAT, Definition
from hydroreport.spec.sources import MEGABYTE, Sources, resolve
from hydroreport.spec.tree import Findings, Node, Place, merge
from hydroreport.spec.yaml_reader import read_yaml

MAX_BYTES = 4 * MEGABYTE
MAX_FILES = 20
SUFFIXES = (".yaml", ".yml")


def _check_format(root: Node) -> None:
    version = root.entries.get("format")
    text = version.value if version and isinstance(version.value, str) else ""
    if version and text.isdecimal() and (len(text) > 9 or int(text) > FORMAT):
        message = (
            f"this spec is in a newer format than {FORMAT}, the latest that this "
            "release reads; upgrade hydroreport"
        )
        raise InputError([version.place.problem(("format",), message)])


def _is_a_spec(root: Node) -> bool:
    """Decided before any of an extended file's text can appear in an error."""
    known = list(Definition.model_fields)
    keys = [key for key in root.entries if not key.startswith("x-")]
    version = root.entries.get("format")
    if version and str(version.value).isdecimal():
        return True
    # Other programs' files have extends too. A mistyped key must not hide a spec.
    if keys == ["extends"]:
        parents = root.entries["extends"].written()
        return any(suffix in parents.lower() for suffix in SUFFIXES)
    return len(keys) < 50 and all(get_close_matches(key[:60], known, 1, 0.8) for key in keys)


class _Merger:
    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.problems: list[Problem] = []
        self.opened = 0

    def read(self, path: Path, chain: tuple[Path, ...]) -> Node:
        root, problems = read_yaml(decode(self.sources.read(path, MAX_BYTES)), str(path))
        if not root.entries or (chain and not _is_a_spec(root)):
            raise ValueError("is not a spec; start it with format: 1, or write one with 'hydroreport init'")
        _check_format(root)
        self.problems += problems
        extends = root.entries.get("extends")
        if not extends or extends.value is None:
            return root
        merged = Node({}, root.place)
        for parent in extends.value if isinstance(extends.value, list) else [extends]:
            merged = merge(merged, self.parent(parent, (*chain, path.resolve())))
        return merge(merged, root.without("extends"))

    def parent(self, node: Node, chain: tuple[Path, ...]) -> Node:
        reference = node.value if isinstance(node.value, str) else ""
        self.opened += 1
        try:
            path = resolve(reference, node.place.file, SUFFIXES)
            if path.exists() and path.resolve() in chain:
                raise ValueError("closes a cycle, since it extends this file in turn; remove one extends")
            if self.opened > MAX_FILES:
                raise ValueError(f"passes the limit of {MAX_FILES} extended files; merge some")
            return self.read(path, chain)
        except (ValueError, OSError) as fault:
            reason = "cannot be read; check its path" if isinstance(fault, OSError) else fault
            raise InputError([node.place.problem(("extends",), f"'{reference}' {reason}")]) from None


def read_document(path: Path, sources: Sources) -> Findings:
    merger = _Merger(sources)
    try:
        return Findings(merger.read(path, ()), merger.problems)
    except ValueError as fault:
        raise InputError([Place(str(path)).problem((), f"the file {fault}")]) from None
