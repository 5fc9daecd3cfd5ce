"""What the name of a load row says of it, whether it is typed or imported."""

from __future__ import annotations

import re

SPECIAL_NAME = re.compile(r"(?i)seism|earthquake|accidental|сейсм|особо[ег]|особая|особлив|аварий|аварій")
# For a name in lower case.
SERVICE_NAME = re.compile(
    r"(?<![a-z])(?:sls|(?:els|sgu|gzg|sle)(?![a-z]))|servic|characteristic|unfactored|frequent|quasi.?perm"
    r"|норматив|характеристич|експлуатаційн|квазіпост|пс2"
)
# "Service" may be a floor's name, and "1.4 SLS" has been factored.
_DOUBT_OF_SERVICE = re.compile(
    r"(?i)servic(?!eab)|design|ultim|(?<!un)factored|(?<![a-z])(?:elu|sgn|gzt|slu)|расч|розрах|пс1|1[.,]\d*[1-9]"
)
_WORD_FOR_A_LOAD = (
    r"dead|live|imposed|permanent|variable|snow|wind|self.?weight|собственный вес|постоянн\w+|временн\w+|полезн\w+"
    r"|снег\w*|вет(?:ер|ров\w+)|власна вага|постійн\w+|тимчасов\w+|корисн\w+|сніг\w*|віт(?:ер|ров\w+)"
)
_KIND_OF_LOAD = rf"{_WORD_FOR_A_LOAD}|seismic|(?:si?)?dl|sw|ll|wl?|eq|[gq]k?"
WORD_FOR_A_LOAD_CASE = r"load.?case|lastf[aä]ll|загружени|завантаженн"
NAME_OF_A_LOAD = re.compile(
    rf"(?i)(?:\d+:? )?(?:(?:super\w* ?|roof |floor )?(?:{_KIND_OF_LOAD})(?:[ _-]?(?:loads?|нагрузк[аи]|навантаження))?"
    rf"[ _+-]{{0,2}}[xyz\d]?|[dl]|(?:(?:{WORD_FOR_A_LOAD_CASE})[ея]?|l[cf]) ?№? ?\d+)"
)
MENTIONS_A_LOAD = re.compile(
    rf"(?i)(?<![^\W_])(?<!quasi.)(?:(?:{_WORD_FOR_A_LOAD})(?![^\W\d_])|{WORD_FOR_A_LOAD_CASE})"
)
NAME_OF_DEAD_LOAD = re.compile(
    r"(?i)dead|permanent|self.?weight|собственный вес|постоянн|власна вага|постійн|^(?:dl?|gk?|sw)\b"
)
WORD_FOR_A_COMBINATION = r"[ck]omb|\bРС[УНЗ]|сочет|сполуч|комб|envelope|огибающ"
# A word for it or for its limit state, a usual prefix before a number, a sum (which "Wind +X" is not), or a factor.
NAME_OF_A_COMBINATION = re.compile(
    rf"(?i){WORD_FOR_A_COMBINATION}|(?<![a-z])[US]LS|LCB|основно?е\b"
    r"|\b(?:C[OB]?|RC|[KСКU]) ?\d|\w ?\+ ?(?![xyz]\b)\w|\d\.\d+\*?[a-z(]"
)
WORD_FOR_AN_ENVELOPE = r"envelop|(?<![a-z])env(?![a-z])|огибающ|обвідн"
_CORNER = re.compile(r" (?:Max/Min |±)\d+$")  # as the reader of tables names them
_BOUND = re.compile(
    rf"(?i)(?<![^\W_])(?:[mnмн][xyz]?)?(?:max|min|макс|мин|мін)(?![^\W_])|{WORD_FOR_AN_ENVELOPE}|[US]LS[:\w]*[-+]$"
)
_SUM = re.compile(r"\w\)? ?\+ ?[\w(]")


def names_an_envelope(name: str) -> bool:
    """Its rows at two places need not act together. In a sum, "G min" is a load."""
    return bool(_CORNER.search(name) or (_BOUND.search(name) and not _SUM.search(name)))


def names_one_load(name: str) -> bool:
    """As "Dead" and "Snow on the roof" do, and "Dead + snow" does not."""
    return bool(
        NAME_OF_A_LOAD.fullmatch(name) or (MENTIONS_A_LOAD.search(name) and not NAME_OF_A_COMBINATION.search(name))
    )


def leaves_service_in_doubt(name: str) -> bool:
    """For a name that speaks of service."""
    return bool(_DOUBT_OF_SERVICE.search(name)) or names_one_load(name)
