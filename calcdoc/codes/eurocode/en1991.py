"""EN 1991: actions on buildings."""

from pathlib import Path

from calcdoc.codes.eurocode.area_loads import area_loads
from calcdoc.codes.eurocode.checks.actions import CHECKS
from calcdoc.codes.eurocode.inputs.element import EurocodeElement
from calcdoc.codes.eurocode.result import titled
from calcdoc.codes.eurocode.standard import LOADS
from calcdoc.extension import Code, Context, Demand, ElementResult, Rows, run_element, with_checks


class ActionsElement(EurocodeElement):
    heeds_gamma_n = False


def _route(element: EurocodeElement, rows: Rows) -> tuple[Demand, ...]:
    """Each check runs with its key, and none takes a force."""
    return ()


def _run(element: EurocodeElement, context: Context) -> ElementResult:
    return titled(run_element(LOADS, CHECKS, _route, element, element, context), element, context)


CODE = Code(
    "EN 1991: actions",
    with_checks(ActionsElement, CHECKS),
    _run,
    LOADS,
    CHECKS,
    Path(__file__).with_name("samples") / "en1991",
    area_loads=area_loads,
)
