"""What an element of the filled templates says of its look."""

import re
from xml.etree.ElementTree import Element


def classes_of(element: Element) -> list[str]:
    return element.get("class", "").split()


def declarations(element: Element) -> dict[str, str]:
    return dict(re.findall(r"([\w-]+):\s*([^;]+)", element.get("style", "")))
