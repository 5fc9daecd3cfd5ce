"""The author's own formulas."""

from calcdoc.codes.custom.inputs import CustomElement
from calcdoc.codes.custom.run import run_custom
from calcdoc.engine.check import Code

CODE = Code(CustomElement, run_custom)
