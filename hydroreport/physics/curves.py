"""Many curves at once, as cubic pieces. scipy's interpolators take one set of abscissae at a time."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hydroreport.physics.arrays import Array, Values


@dataclass(frozen=True)
class Points:
    """The points of `count` curves, sorted by curve then by x. A curve has no point, or two or more."""

    row: Array
    x: Array
    y: Array
    count: int

    @classmethod
    def single(cls, x: Values, y: Values) -> "Points":
        return cls(np.zeros(len(x), dtype=int), np.asarray(x, dtype=float), np.asarray(y, dtype=float), 1)

    @classmethod
    def join(cls, parts: list["Points"]) -> "Points":
        offsets = np.cumsum([0, *(part.count for part in parts)])
        rows = np.concatenate([part.row + offset for part, offset in zip(parts, offsets, strict=False)])
        x, y = np.concatenate([part.x for part in parts]), np.concatenate([part.y for part in parts])
        return cls(rows, x, y, int(offsets[-1]))

    @property
    def sizes(self) -> Array:
        return np.bincount(self.row, minlength=self.count)

    def of(self, row: int) -> tuple[Array, Array]:
        start, stop = np.searchsorted(self.row, [row, row + 1])
        return self.x[start:stop], self.y[start:stop]


class Curves:
    """Curves through points. Each is `pchip`, `linear`, or `parabolic` (exact for a parabola)."""

    def __init__(self, points: Points, fits: Values = "pchip") -> None:
        self.points = points
        sizes = points.sizes
        self.known = sizes > 0
        # One NaN piece at the end stands for every curve that has no points.
        x, y = np.append(points.x, np.nan), np.append(points.y, np.nan)
        self._first = np.where(self.known, np.cumsum(sizes) - sizes, x.size - 1)
        self._last = np.where(self.known, np.cumsum(sizes) - 1, x.size - 1)
        self.start, self.stop = x[self._first], x[self._last]
        self._keys = (
            2 * points.row + (points.x - self.start[points.row]) / (self.stop - self.start)[points.row]
        )
        width = np.roll(x, -1) - x
        width[self._last] = np.nan
        chord = (np.roll(y, -1) - y) / width
        fit = np.append(np.broadcast_to(fits, points.count)[points.row], "")
        slope = self._slopes(width, chord, fit == "parabolic")
        left = np.where(fit == "linear", chord, slope)
        right = np.where(fit == "linear", chord, np.roll(slope, -1))
        self._x, self._width, self._chord = x, width, chord
        self._terms = y, left, (3 * chord - 2 * left - right) / width, (left + right - 2 * chord) / width**2

    @staticmethod
    def _slopes(width: Array, chord: Array, parabolic: Array) -> Array:
        """Fritsch and Carlson's slopes, as scipy computes them, or those of the local parabola."""
        before, chord_before = np.roll(width, 1), np.roll(chord, 1)
        with np.errstate(divide="ignore", invalid="ignore"):
            weights = 2 * width + before, width + 2 * before
            harmonic = (weights[0] + weights[1]) / (weights[0] / chord_before + weights[1] / chord)
        inner = np.where(chord * chord_before > 0, harmonic, 0.0)
        inner = np.where(parabolic, (width * chord_before + before * chord) / (width + before), inner)

        def end(near: int, far: int) -> Array:
            own, other = np.roll(chord, near), np.roll(chord, far)
            share = np.roll(width, near) / (np.roll(width, near) + np.roll(width, far))
            free = own + share * (own - other)
            held = np.where(np.sign(free) != np.sign(own), 0.0, free)
            held = np.where((np.sign(own) != np.sign(other)) & (abs(held) > 3 * abs(own)), 3 * own, held)
            return np.where(np.isnan(other), own, np.where(parabolic, free, held))

        return np.where(np.isnan(before), end(0, -1), np.where(np.isnan(width), end(1, 2), inner))

    def _value(self, piece: Array, step: Array) -> Array:
        constant, linear, square, cube = (term[piece] for term in self._terms)
        return np.asarray(constant + step * (linear + step * (square + step * cube)))

    def held(self, rows: Values, x: Values) -> Array:
        """Values at x, held at the end values outside each curve's points."""
        start, stop = self.start[rows], self.stop[rows]
        x = np.minimum(np.maximum(x, start), stop)
        piece = np.searchsorted(self._keys, 2 * rows + (x - start) / (stop - start), side="right") - 1
        piece = np.maximum(np.minimum(piece, self._last[rows] - 1), self._first[rows])
        return self._value(piece, x - self._x[piece])

    def within(self, rows: Values, x: Values) -> Array:
        """Values at x, and NaN outside each curve's points."""
        slack = 1e-9 * self.stop[rows]
        inside = (x >= self.start[rows] - slack) & (x <= self.stop[rows] + slack)
        return np.where(inside, self.held(rows, x), np.nan)

    def last_chord(self, rows: Values) -> Array:
        return np.asarray(self._chord[self._last[rows] - 1])

    @cached_property
    def peak(self) -> tuple[Array, Array]:
        """Each curve's highest point. Only a parabolic piece can peak between two points."""
        rows, pieces = self.points.row, np.arange(self.points.row.size)
        _, linear, square, _ = (term[:-1] for term in self._terms)
        with np.errstate(divide="ignore", invalid="ignore"):
            step = np.nan_to_num(np.clip(-linear / (2 * square), 0, self._width[:-1]))
        between = self._value(pieces, step)
        higher = between > self.points.y + 1e-12
        x, y = self.points.x + np.where(higher, step, 0), np.where(higher, between, self.points.y)
        best = np.append(np.lexsort((y, rows)), x.size)[self._last]
        return np.append(x, np.nan)[best], np.append(y, np.nan)[best]

    @cached_property
    def middle_of_peak(self) -> Array:
        """Makers round efficiencies, so several points often share the top."""
        (peak, top), points = self.peak, self.points
        first, last = peak.copy(), peak.copy()
        level = np.where(points.y >= top[points.row] - 1e-9, points.x, np.nan)
        np.fmin.at(first, points.row, level)
        np.fmax.at(last, points.row, level)
        return np.asarray((first + last) / 2)


def smooth(x: Array, y: Array) -> tuple[Array, Array]:
    """41 points on the least-squares cubic spline through a dense trace.

    The Bayesian information criterion picks the number of knots: few for noise, more for a sharp knee.
    """
    from scipy.interpolate import BSpline

    best = None
    for pieces in range(1, min(np.unique(x).size // 3, 16) + 1):
        breaks = np.quantile(np.unique(x), np.linspace(0, 1, pieces + 1))
        knots = np.concatenate([[breaks[0]] * 3, breaks, [breaks[-1]] * 3])
        basis = BSpline.design_matrix(x, knots, 3).toarray()
        weights = np.linalg.lstsq(basis, y)[0]
        variance = np.mean((basis @ weights - y) ** 2) + (1e-5 * np.abs(y).max()) ** 2 + 1e-300
        score = x.size * np.log(variance) + 2 * weights.size * np.log(x.size)
        if best is None or score < best[0]:
            best = score, BSpline(knots, weights, 3)
    assert best is not None
    grid = np.linspace(x.min(), x.max(), 41)
    return grid, best[1](grid)
