"""SP 63.13330: concrete and reinforced concrete structures."""

from dataclasses import replace

from calcdoc.codes.sp63.checks import CHECKS
from calcdoc.codes.sp63.input_data import element_notes, input_data
from calcdoc.codes.sp63.inputs.element import ConcreteElement
from calcdoc.codes.sp63.member import Member
from calcdoc.codes.sp63.standard import SP63, words
from calcdoc.engine.check import Code
from calcdoc.engine.results import ElementResult
from calcdoc.engine.run import run_element
from calcdoc.project.model import ProjectFile


def _run(element: ConcreteElement, project: ProjectFile) -> ElementResult:
    result = run_element(SP63, CHECKS, Member(element), element, element.checks, project)
    used = {value.name: value.number for check in result.checks for value in check.values}
    return replace(result, standard=words("full_title", edition=element.edition), data=tuple(input_data(element, used)),
                   notes=(*element_notes(element), *result.notes))


CODE = Code(ConcreteElement, _run)
