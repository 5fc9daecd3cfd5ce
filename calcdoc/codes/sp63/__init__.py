"""SP 63.13330: concrete and reinforced concrete structures."""

from dataclasses import replace

from calcdoc.codes.sp63.checks import CHECKS
from calcdoc.codes.sp63.figures import section_drawing
from calcdoc.codes.sp63.input_data import element_notes, input_data
from calcdoc.codes.sp63.inputs.element import ConcreteElement
from calcdoc.codes.sp63.member import Member
from calcdoc.codes.sp63.standard import SP63, words
from calcdoc.engine.check import Code
from calcdoc.engine.results import ElementResult
from calcdoc.engine.run import run_element
from calcdoc.engine.tables import in_units
from calcdoc.project.model import Project


def _run(element: ConcreteElement, project: Project) -> ElementResult:
    member = Member(element)
    result = run_element(SP63, CHECKS, member, element, element.checks, project, is_symmetric=member.is_symmetric)
    used = {value.name: value.number for check in result.checks for value in check.values}
    return replace(result, standard=words("full_title", edition=element.edition),
                   data=tuple(in_units(group, project.settings.document.units.display) for group in input_data(element, used)),
                   figures=(section_drawing(member),) if element.section else (),
                   notes=(*element_notes(element), *result.notes))


CODE = Code(ConcreteElement, _run)
