"""Times numpy.loadtxt on a CSV of two columns, told the separator and the header."""
import json
import sys
import timeit
from typing import Any

import numpy


def load() -> Any:
    return numpy.loadtxt(sys.argv[1], delimiter=",", skiprows=1, comments=None, encoding="latin1")


seconds = min(timeit.repeat(load, number=1, repeat=5))
table = load()
# Summed in order, so that equal numbers give exactly the same sums.
x_sum, y_sum = numpy.cumsum(table, axis=0)[-1]
print(json.dumps({"seconds": seconds, "rows": len(table), "x_sum": x_sum, "y_sum": y_sum}))
