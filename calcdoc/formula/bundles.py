"""A parameter annotated with a NamedTuple stands for all its fields, which spares long lists of arguments."""

from __future__ import annotations

import ast
import copy
from collections.abc import Callable
from typing import Any


def fields_of(annotation: Any) -> dict[str, Any]:
    """A bundle's fields with their annotations; nothing for any other annotation."""
    return dict(annotation.__annotations__) if hasattr(annotation, "_fields") else {}


def unbundled(definition: ast.FunctionDef, lookup: Callable[[str], Any]) -> ast.FunctionDef:
    """The same function with each field as a parameter: `s.b` becomes `b`, and an argument `s` all the fields."""
    bundles = {
        parameter.arg: fields
        for parameter in definition.args.args
        if isinstance(parameter.annotation, ast.Name) and (fields := fields_of(lookup(parameter.annotation.id)))
    }

    class Unbundler(ast.NodeTransformer):
        def visit_arg(self, node: ast.arg) -> Any:
            fields = bundles.get(node.arg)
            return [ast.arg(name, ast.Constant(kind)) for name, kind in fields.items()] if fields else node

        def visit_Attribute(self, node: ast.Attribute) -> Any:
            return ast.Name(node.attr) if node.attr in bundles.get(ast.unparse(node.value), ()) else node

        def visit_Name(self, node: ast.Name) -> Any:
            return [ast.Name(name) for name in bundles[node.id]] if node.id in bundles else node

    return Unbundler().visit(copy.deepcopy(definition)) if bundles else definition
