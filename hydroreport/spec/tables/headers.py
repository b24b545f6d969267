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
_DERIVED = r"npsh|n_p_s_h|eff|rendement|power|puissance|loss|perte|system|reseau|stati"
_UNIT_WITH_SLASH = re.compile(r"(?<![^\W_])(?:m[3³]|l|gal|tr?|r|rev|1)\s*/\s*(?:h|min)\b", re.IGNORECASE)

QUANTITIES = {
    "flow": Quantity(
        "flow",
        _word("flow|flowrate|q|qv|debit|capacity|vdot"),
        _word("min[a-z]*|max[a-z]*") + "|bep|mass|head|hmt|" + _DERIVED,
    ),
    "head": Quantity(
        "head or pressure",
        _word("head|h|hm|hmt|tdh|hauteur|pressure|pression|p|dp|δp|headxflow"),
        _DERIVED + "|suction|aspiration|inlet",
    ),
    "efficiency": Quantity(
        "efficiency", _word("eff[a-z]*|rendement|rendt?|rdt|eta1?|etap|η[p1]?"), _word(_ELECTRICAL + "|total")
    ),
    "power": Quantity(
        "power",
        _word("power|puissance|p|p2|pa|pabs|bhp|powerxflow"),
        _word(_ELECTRICAL + "|hydraulic|hydraulique|water|utile|factor"),
    ),
    "npshr": Quantity(
        "head or pressure",
        "npsh|n_p_s_h",
        r"n_?p_?s_?h_?(?:[ad](?:_|$)|av|disp)|"
        + _word("avail[a-z]*|dispo[a-z]*|margin|marge|installation|system|site"),
    ),
    "model": Quantity("text", "^(?:model|modele|pump|pompe|name|nom|pump_model|reference|designation|type)$"),
    "speed": Quantity("speed", _word("speed|vitesse|rpm") + "|^n$", "specifi"),
    "impeller": Quantity(
        "level",
        _word("impeller|roue|diameter|diametre|d2"),
        "refoul|aspir|discharge|suction|inlet|outlet|bride|flange",
    ),
    "stages": Quantity("number", _word("stages|etages")),
    "price": Quantity("number", _word("price|prix|cost|cout")),
    "distance": Quantity("level", _word("distance|chainage|station|abscisse|pk|pm|x"), "partiel"),
    "elevation": Quantity("level", _word("elevation|altitude|cote|level|niveau|z|invert|fil_d_eau")),
    "loss": Quantity("head or pressure", _word("loss|headloss|perte|pertes|dh|δh|dp|δp")),
    "suction": Quantity("vessel pressure", _word("suction|aspiration|inlet")),
    "discharge": Quantity("vessel pressure", _word("discharge|refoulement|outlet")),
    "torque": Quantity("torque", _word("torque|couple")),
}


def _last_words(header: str, kind: str) -> str:
    """The unit that ends a header without brackets, as in "Q l/s" or "Q/(m3/h)", if there is one."""
    starts = (sign.end() for sign in re.finditer(r"[\s_,:/]", header.strip()))
    return next((ending for start in starts if find_unit(ending := header.strip()[start:], kind)), "")


def header_unit(header: str, kind: str) -> str | None:
    """The unit that a header states: in brackets, or as its last words. It may be no unit of this kind."""
    if re.search(r"(?<![a-z])[x×*]\s*10|10\s*[\^²³⁻]", header):
        return header  # a multiplier, which the user must take out
    bracketed = [text.strip() for text in re.findall(r"[\[(]((?:[^\[\]()]|\(\w+\))+)[\])]", header)]
    known = (text for text in (*bracketed, _last_words(header, kind)) if text and find_unit(text, kind))
    return next(known, bracketed[-1] if bracketed else None)


def named_impeller(header: str) -> float | None:
    """The diameter in millimetres that a header such as "H Ø190" or "H 190 mm" names."""
    found = re.search(r"[Øø⌀∅]\s*([0-9]{2,4})|([0-9]{2,4})(?:[.,][0-9])?\s*mm\b", header)
    return float(found[1] or found[2]) if found else None


def recognises(quantity: str, header: str, unit_below: str) -> bool:
    kind, names, excluded = QUANTITIES[quantity]
    unit = None if kind in ("text", "number") else header_unit(header, kind)
    # The letters of a unit are no name: m3/h holds no head, and L/min no minimum.
    words = _UNIT_WITH_SLASH.sub(" ", header)
    name = fold(re.sub(r"[\[(].*?[\])]", " ", words))
    if (
        not re.search(names, name)
        or re.search(excluded, fold(words))
        or re.match(r"\s*n\s*[°º]", header.lower())
    ):
        return False
    if re.fullmatch(r"(?:p|pa)(?:_.*)?", name):
        # P is a pressure or a power, and only its unit tells which.
        return bool(find_unit(unit or unit_below.strip("[]() ") or "?", kind))
    return True
