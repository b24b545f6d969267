"""Commercial pipe sizes, from names such as `PE100 SDR17 180` or `steel sch 40 DN100`."""

import math
import re
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from fluids.piping import schedule_lookup

from hydroreport.data import table


class Size(NamedTuple):
    name: str
    nominal: float
    bore: float
    wall: float
    material: str
    rating: float | None = None


class Series(NamedTuple):
    """Sizes of one make, smallest first. A spec that names one size has a series of one."""

    name: str
    sizes: tuple[Size, ...]


def _take(pattern: str, text: str) -> tuple[str | None, str]:
    match = re.search(pattern, text)
    return (match[1], text[: match.start()] + " " + text[match.end() :]) if match else (None, text)


def _plastic(kind: str, text: str) -> tuple[Series, str]:
    data = table("pipes")["pvc" if kind == "PVC" else "pe"]
    ratio, text = _take(r"SDR\s*([0-9.]+)", text)
    nominal, text = _take(r"PN\s*([0-9.]+)", text)
    if not ratio and not nominal:
        raise ValueError(
            f"a {kind} size needs its SDR or PN; write it like {kind} SDR17 160 or {kind} PN10 160"
        )
    name = " ".join(filter(None, (kind, ratio and f"SDR{ratio}", nominal and f"PN{nominal}")))
    sizes, made = [], {}
    for outside in data["outside"]:
        made = data[kind] if kind != "PVC" else data["small" if outside <= 90 else "large"]
        for sdr, bars in made.items():
            wall = math.ceil(round(10 * outside / (2 * table("pipes")["pe"]["series"][sdr] + 1), 1)) / 10
            if ratio in (None, sdr) and nominal in (None, f"{bars:g}") and wall >= data["least_wall"] - 0.15:
                wall = max(wall, data["least_wall"])
                material = "pvc" if kind == "PVC" else "pe"
                bore = (outside - 2 * wall) / 1e3
                sizes.append(Size(f"{name} {outside}", outside, bore, wall / 1e3, material, 1e5 * bars))
    if not sizes:
        raise ValueError(
            f"{name} is not made; write one of " + ", ".join(f"SDR{s} (PN{p:g})" for s, p in made.items())
        )
    return Series(name, tuple(sizes)), text


def _steel(kind: str, text: str) -> tuple[Series, str]:
    schedule, text = _take(r"(?:SCH(?:EDULE)?\.?\s*|\b(?=STD|XX?S))([0-9]+S?|STD|XXS|XS)\b", text)
    if schedule not in schedule_lookup:
        raise ValueError(
            "a steel size needs a known schedule; write it like steel sch 40 DN100 or steel sch 40 4 in"
        )
    material = (
        "stainless_steel" if kind == "stainless" or re.fullmatch("[0-9]+S", schedule or "") else "steel"
    )
    small = {inches: int(metric) for metric, inches in table("pipes")["steel"]["nominal"].items()}
    inches, text = _take(r"NPS\s*([0-9][0-9./ -]*)", text)
    if not inches:
        inches, text = _take(r"([0-9][0-9./ -]*)(?:IN(?:CH)?\b|\")", text)
    if inches:
        try:
            size = float(sum(map(Fraction, inches.replace("-", " ").split())))
        except (ValueError, ZeroDivisionError):
            raise ValueError("the size in inches is not a number; write it like 4 in or 1 1/2 in") from None
        text += f" {small.get(size, 25 * size):g}"
    elif re.search("[0-9]", text) and "DN" not in text:
        raise ValueError("the size could be a DN or inches; write it like DN100 or 4 in")
    name = f"{'stainless' if material != 'steel' else 'steel'} sch {schedule}"
    sizes = (
        Size(f"{name} DN{(metric := small.get(size, 25 * size)):g}", metric, bore / 1e3, wall / 1e3, material)
        for size, bore, _, wall in zip(*schedule_lookup[schedule], strict=True)
    )
    return Series(name, tuple(sizes)), text


def _ductile_iron(kind: str, text: str) -> tuple[Series, str]:
    data, sizes = table("pipes")["ductile_iron"], []
    for nominal, outside, lining in zip(data["nominal"], data["outside"], data["lining"], strict=True):
        wall = max(6.0, round(9 * (0.5 + nominal / 1000), 1))
        bore = (outside - 2 * (wall + lining)) / 1e3
        sizes.append(Size(f"ductile iron K9 DN{nominal}", nominal, bore, wall / 1e3, "ductile_iron"))
    return Series("ductile iron K9", tuple(sizes)), text.replace("K9", " ")


def _copper(kind: str, text: str) -> tuple[Series, str]:
    data = table("pipes")["copper"]
    given, text = _take(r"[X×]\s*([0-9]+(?:\.[0-9]+)?)", text)
    walls = [float(given)] * len(data["wall"]) if given else data["wall"]
    sizes = (
        Size(f"copper {outside:g}x{wall:g}", outside, (outside - 2 * wall) / 1e3, wall / 1e3, "copper")
        for outside, wall in zip(data["outside"], walls, strict=True)
        if 0 < wall < outside / 4
    )
    return Series("copper", tuple(sizes)), text


_MAKES: dict[str, tuple[str, Callable[[str, str], tuple[Series, str]]]] = {
    r"(?:(?:HDPE|PEHD) )?PE ?80\b": ("PE80", _plastic),
    r"(?:(?:HDPE|PEHD) )?PE ?100\b|HDPE|PEHD": ("PE100", _plastic),
    r"U?PVC(?:-U)?": ("PVC", _plastic),
    r"STAINLESS(?:[ _]STEEL)?|(?:ACIER )?INOX": ("stainless", _steel),
    r"DUCTILE[ _]IRON|FONTE[ _]DUCTILE": ("ductile", _ductile_iron),
    r"COPPER|CUIVRE": ("copper", _copper),
    r"STEEL|ACIER|(?=SCH)": ("steel", _steel),
}


@cache
def parse_size(written: str) -> Series:
    text = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", " ".join(written.upper().split()))[:100]
    for pattern, (kind, make) in _MAKES.items():
        found, rest = _take(f"({pattern})", text)
        if found is None:
            continue
        series, rest = make(kind, rest)
        rest = re.sub(r"DN|DE|OD|Ø|MM", " ", rest).strip()
        if not rest and series.sizes:
            return series
        if chosen := [size for size in series.sizes if f"{size.nominal:g}" == rest]:
            return Series(series.name, tuple(chosen))
        listed = ", ".join(f"{size.nominal:g}" for size in series.sizes)
        raise ValueError(f"'{written[:40]}' is not a size of {series.name}; write one of {listed}")
    raise ValueError(
        f"'{written[:40]}' is not a known pipe series; write it like PE100 SDR17 180, PVC PN10 110, "
        "steel sch 40 DN100, ductile iron DN200 or copper 22"
    )
