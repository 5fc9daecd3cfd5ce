"""SP 340.1325800.2017: the concrete structures of cooling towers. Forces come from the author's model."""

from calcdoc.codes.sp340.closing import compliance_table
from calcdoc.codes.sp340.inputs.element import TowerElement
from calcdoc.codes.sp340.run import run_part
from calcdoc.engine.check import Code

CODE = Code(TowerElement, run_part, compliance_table)
