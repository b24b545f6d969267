"""Recognises a column's quantity and unit from its header, in English or French."""

import re
from typing import NamedTuple

from hydroreport.units import find_unit, fold


class Quantity(NamedTuple):
    kind: str  # of unit; "number" and "text" have none
    names: str  # a pattern for the header, folded to lower-case words joined by _
    excluded: str = "(?!)"


def _word(choices: str) -> str:
    return rf"(?:^|_)(?:{choices})(?:_|$)"


_ELECTRICAL = "overall|global|globale|motor|moteur|wire|groupe|input|p1|electri[a-z]*"
_DERIVED = r"npsh|eff|rendement|power|puissance|loss|perte|system|reseau|stati"

QUANTITIES = {
    "flow": Quantity(
        "flow", _word("flow|flowrate|q|qv|debit|capacity|vdot"), "min|max|bep|mass|head|hmt|" + _DERIVED
    ),
    "head": Quantity(
        "head or pressure",
        _word("head|h|hm|hmt|tdh|hauteur|pressure|pression|p|dp|δp|headxflow"),
        _DERIVED + "|suction|aspiration|inlet",
    ),
    "efficiency": Quantity(
        "efficiency", _word("eff[a-z]*|rendement|rend|rdt|eta|η"), _word(_ELECTRICAL + "|total")
    ),
    "power": Quantity(
        "power",
        _word("power|puissance|p|p2|pa|pabs|bhp|powerxflow"),
        _word(_ELECTRICAL + "|hydraulic|hydraulique|water|utile|factor"),
    ),
    "npshr": Quantity(
        "head or pressure", "npsh", _word("npsh_?[ad]|available|disponible|dispo|margin|marge")
    ),
    "model": Quantity("text", "^(?:model|modele|pump|pompe|name|nom|pump_model|reference|designation)$"),
    "speed": Quantity("speed", _word("speed|vitesse|n|rpm"), "specifi"),
    "impeller": Quantity("level", _word("impeller|roue|diameter|diametre|d2")),
    "stages": Quantity("number", _word("stages|etages")),
    "price": Quantity("number", _word("price|prix|cost|cout")),
    "distance": Quantity("level", _word("distance|chainage|station|abscisse|pk|pm|x"), "partiel"),
    "elevation": Quantity("level", _word("elevation|altitude|cote|level|niveau|z")),
    "loss": Quantity("head or pressure", _word("loss|headloss|perte|pertes|dh|δh|dp|δp")),
    "suction": Quantity("vessel pressure", _word("suction|aspiration|inlet")),
    "discharge": Quantity("vessel pressure", _word("discharge|refoulement|outlet")),
    "torque": Quantity("torque", _word("torque|couple")),
}


def header_unit(header: str, kind: str) -> str | None:
    """The unit that a header states: in brackets, or as its last word. It may be no unit of this kind."""
    bracketed = [text.strip() for text in re.findall(r"[\[(]((?:[^\[\]()]|\(\w+\))+)[\])]", header)]
    words = re.split(r"[\s_,:]+", header.strip())
    endings = [words[-1], header.partition("/")[2]] if len(words) > 1 or "/" in header else []
    known = (text for text in (*bracketed, *endings) if text and find_unit(text, kind))
    return next(known, bracketed[-1] if bracketed else None)


def recognises(quantity: str, header: str, unit_below: str) -> bool:
    kind, names, excluded = QUANTITIES[quantity]
    name = fold(re.sub(r"[\[(].*?[\])]", " ", header))
    if not re.search(names, name) or re.search(excluded, fold(header)):
        return False
    if re.fullmatch(r"(?:p|pa)(?:_.*)?", name) and kind not in ("text", "number"):
        # P is a pressure or a power, and only its unit tells which.
        return bool(find_unit(header_unit(header, kind) or unit_below.strip("[]() ") or "?", kind))
    return True
