import sys

from calcdoc.cli import as_program

sys.exit(as_program())
