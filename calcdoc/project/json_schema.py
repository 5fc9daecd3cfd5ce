"""The JSON Schema of a project file, for editors. It is made from the declarations that validate the input.

It tells less than they do: a key of an element may come from `defaults`, so only `id` is required there.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import MISSING
from typing import Any

from calcdoc.project.definitions import PARTS
from calcdoc.project.force_keys import OneOrMore, Zone
from calcdoc.project.model import Element, ProjectFile
from calcdoc.project.readers import Choice, Count, Flag, ListOf, MapOf, Points, ScalarReader, Variants
from calcdoc.project.schema import Inputs, Key, Reader, Record, keys_of

Json = dict[str, Any]
_SCALAR: Json = {"type": ["string", "number", "boolean"]}


def project_schema(codes: Mapping[str, type[Element]]) -> Json:
    writer = _Writer()
    elements = {name: writer.referred(kind) for name, kind in codes.items()}
    top = writer.record(ProjectFile, is_whole=True)
    by_code = [
        {"if": {"properties": {"code": {"const": name}}, "required": ["code"]}, "then": schema}
        for name, schema in elements.items()
    ]
    code = {"enum": list(codes), "description": keys_of(Element)["code"].meaning}
    # Where `defaults` gives the code, the keys of any code are offered.
    unnamed = {"if": {"not": {"required": ["code"]}}, "then": {"anyOf": list(elements.values())}}
    shared: Json = {"type": "object", "properties": {"code": code}}
    own = writer.record(codes["custom"])["properties"]
    definition = {"type": "object", "properties": {name: own[name] for name in PARTS}, "additionalProperties": False}
    top["properties"]["elements"]["items"] = shared | {"required": ["id"], "allOf": [*by_code, unnamed]}
    top["properties"]["defaults"] |= shared | {"anyOf": [*elements.values(), {}]}
    top["properties"]["calculations"]["additionalProperties"] = definition
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "calcdoc project",
        **top,
        "definitions": writer.definitions,
    }


class _Writer:
    def __init__(self) -> None:
        self.definitions: dict[str, Json] = {}
        self._names: dict[type[Inputs], str] = {}

    def record(self, kind: type[Inputs], is_whole: bool = False) -> Json:
        keys = keys_of(kind).values()
        properties = {name: self._key(key) for key in keys for name in (key.name, *key.aliases)}
        # A zone may replace any key of its element.
        schema = {"type": "object", "properties": properties, "additionalProperties": kind is Zone}
        schema["patternProperties"] = {"^<<$": {}}
        return schema | ({"required": [key.name for key in keys if key.default is MISSING]} if is_whole else {})

    def referred(self, kind: type[Inputs]) -> Json:
        if kind not in self._names:
            name = f"{kind.__module__.removeprefix('calcdoc.')}.{kind.__name__}"
            # Classes that are made at run time may share a name.
            self._names[kind] = name = name + f".{len(self.definitions)}" * (name in self.definitions)
            self.definitions[name] = {}
            self.definitions[name] = self.record(kind, is_whole=kind.__module__ == ProjectFile.__module__)
        return {"$ref": f"#/definitions/{self._names[kind]}"}

    def _key(self, key: Key) -> Json:
        needed = "Required. " * (key.default is MISSING)
        default = f" By default {key.default}." if isinstance(key.default, str) else ""
        text = f"{needed}{key.meaning} Write {key.reader.describe()}.{default}"
        value = self._value(key.reader)
        return {"description": text} | ({"allOf": [value]} if "$ref" in value else value)

    def _value(self, reader: Reader) -> Json:
        schema = self._usual_value(reader)
        return {"anyOf": [schema, _SCALAR]} if reader.takes_any_text else schema

    def _usual_value(self, reader: Reader) -> Json:
        match reader:
            case Record(kind) if kind.shorthand:
                short = next(key for key in keys_of(kind).values() if key.name == kind.shorthand)
                return {"anyOf": [self._value(short.reader), self.referred(kind)]}
            case Record(kind):
                return self.referred(kind)
            case Variants(tag, kinds):
                cases = [
                    {"if": {"properties": {tag: {"const": name}}, "required": [tag]}, "then": self.referred(kind)}
                    for name, kind in kinds.items()
                ]
                return {"type": "object", "properties": {tag: {"enum": list(kinds)}}, "allOf": cases}
            case OneOrMore(item):
                return {"anyOf": [self._value(item), {"type": "array", "items": self._value(item)}]}
            case ListOf(item):
                return {"type": "array", "items": self._value(item)}
            case MapOf(value):
                return {"type": "object", "additionalProperties": self._value(value)}
            case Points(or_one=or_one):
                pairs = {"type": "array", "items": {"type": "array", "minItems": 2, "maxItems": 2}}
                return {"anyOf": [pairs, _SCALAR]} if or_one else pairs
            case Choice(options):
                # An editor reads 2018 as a number.
                numbers = [
                    float(each) if "." in each else int(each) for each in options if re.fullmatch(r"\d+(\.\d+)?", each)
                ]
                return {
                    "enum": [*options, *numbers, *(each == "true" for each in options if each in ("true", "false"))]
                }
            case Flag():
                return {"enum": [True, False, "true", "false"]}
            case Count():
                return {"type": ["integer", "string"]}
            case ScalarReader():
                return _SCALAR
        return {}
