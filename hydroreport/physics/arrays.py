"""Array types and the one bracketed root finder."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hydroreport.errors import ConvergenceError

GRAVITY = 9.80665

Array = NDArray[Any]
Values = Any  # a float, or an array that broadcasts with the other arguments


def rising_root(function: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """Where a function rises through zero between two bounds, element by element.

    Without a crossing, the answer is the bound nearest to it.
    """
    from scipy.optimize.elementwise import find_root

    low, high = (np.array(bound, dtype=float) for bound in np.broadcast_arrays(low, high))
    at_low, at_high = function(low), function(high)
    root = np.where(at_low >= 0, low, high)
    inside = np.flatnonzero((at_low < 0) & (at_high > 0))
    if not inside.size:
        return root

    # scipy drops the elements that have converged, while `function` works on the whole array.
    def remaining(guess: Array, index: Array) -> Array:
        root.flat[index] = guess
        return np.asarray(function(root).flat[index])

    bounds = np.broadcast_to(low, root.shape).flat[inside], np.broadcast_to(high, root.shape).flat[inside]
    found = find_root(remaining, bounds, args=(inside,), tolerances={"xrtol": 1e-11, "xatol": 1e-15})
    if not found.success.all():
        raise ConvergenceError("a root search did not converge; please report this with the spec")
    root.flat[inside] = found.x
    return root
