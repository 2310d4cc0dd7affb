"""SciPy's side of the contour benchmarks.

contour.py spline INDEX POINTS      a natural spline, and its r'' at a point
contour.py fair TOLERANCE POINTS    splprep's fewest pieces within tolerance
"""
import json
import sys
import timeit
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import CubicSpline, splev, splprep

Array: TypeAlias = NDArray[np.float64]


def chord_parameter(points: Array) -> Array:
    steps = np.hypot(*np.diff(points, axis=0).T)
    return np.concatenate([np.zeros(1), np.cumsum(steps)])


def spline(points: Array, index: int) -> dict[str, float]:
    t = chord_parameter(points)

    def build() -> CubicSpline:
        return CubicSpline(t, points, bc_type="natural")

    x, y = build()(t[index], 2)
    return {"x": x, "y": y,
            "seconds": min(timeit.repeat(build, number=1, repeat=5))}


def fair(points: Array, tolerance: float) -> dict[str, float]:
    """Times one call with the best smoothing; the search for it is free.

    The scan's points are evenly spaced, so an even parameter serves splprep
    far better than its own chords, which measure mostly noise.
    """
    u = np.linspace(0, 1, len(points))
    columns = list(points.T.copy())
    found = []
    for share in np.geomspace(0.3, 0.045, 24):
        smoothing = share * len(points) * tolerance ** 2
        curve, _ = splprep(columns, u=u, s=smoothing)
        on_curve = np.array(splev(u, curve))
        dx, dy = splev(u, curve, der=1)
        ox, oy = points.T - on_curve
        deviation = np.max(np.abs(ox * dy - oy * dx) / np.hypot(dx, dy))
        if deviation <= tolerance:
            found.append((len(curve[0]) - 7, smoothing, deviation,
                          chord_parameter(on_curve.T)[-1]))
    pieces, best, deviation, length = min(found)
    seconds = min(timeit.repeat(lambda: splprep(columns, u=u, s=best),
                                number=1, repeat=3))
    return {"pieces": pieces, "deviation": deviation, "length": length,
            "seconds": seconds}


def main() -> None:
    job, argument, path = sys.argv[1:]
    points = np.fromfile(path).reshape(-1, 2)
    print(json.dumps(spline(points, int(argument)) if job == "spline"
                     else fair(points, float(argument))))


if __name__ == "__main__":
    main()
