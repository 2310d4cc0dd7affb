"""Prints as JSON what readers other than Batten's find in an exported file.

DXF goes through ezdxf. IGES and SVG are taken apart here, and ezdxf evaluates their curves.
Each curve is sampled at STEPS even steps between each two different knots.
"""
import json
import sys
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from ezdxf import recover, units
from ezdxf.math import BSpline

STEPS = 4
Findings = dict[str, Any]


def sampled(name: str, closed: bool, controls: Any, knots: list[float]) -> Findings:
    spline = BSpline(controls, order=4, knots=knots)
    breaks = sorted(set(spline.knots()))
    places = [a + (b - a) * i / STEPS for a, b in zip(breaks, breaks[1:]) for i in range(STEPS)]
    points = [spline.point(t).xyz for t in places + breaks[-1:]]
    return {"name": name, "closed": closed, "controls": len(controls), "points": points}


def read_dxf(path: Path) -> Findings:
    drawing: Any
    drawing, audit = recover.readfile(str(path))
    assert not audit.errors and not audit.fixes, [e.message for e in audit.errors + audit.fixes]
    curves = []
    for entity in drawing.modelspace():
        if entity.dxftype() == "LWPOLYLINE":
            curves.append({"closed": entity.closed, "vertices": entity.get_points("xy")})
        else:
            assert entity.dxftype() == "SPLINE" and entity.dxf.degree == 3
            assert entity.dxf.layer in drawing.layers
            curves.append(sampled(entity.dxf.layer, entity.closed, list(entity.control_points),
                                  list(entity.knots)))
    return {"unit": units.decode(drawing.units), "curves": curves}


def read_iges(path: Path) -> Findings:
    lines = path.read_text("ascii").splitlines()
    assert all(len(line) == 80 for line in lines)
    part = {letter: [line for line in lines if line[72] == letter] for letter in "SGDPT"}
    assert part["T"][0][:32] == "".join(f"{letter}{len(part[letter]):7}" for letter in "SGDP")
    curves = []
    for first, second in zip(part["D"][::2], part["D"][1::2]):
        own = part["P"][int(first[8:16]) - 1:][:int(second[24:32])]
        assert all(int(line[64:72]) == int(first[73:]) for line in own)
        fields = "".join(line[:64] for line in own).strip().removesuffix(";").split(",")
        assert int(fields[0]) == int(first[:8]) == 126 and int(fields[2]) == 3
        count = int(fields[1]) + 1
        reals = [float(field) for field in fields[7:]]
        xyz = reals[2 * count + 4:5 * count + 4]
        assert len(reals) == 5 * count + 9
        curves.append(sampled(second[56:64].strip(), int(fields[4]) == 1,
                              list(zip(xyz[::3], xyz[1::3], xyz[2::3])), reals[:count + 4]))
    header = "".join(line[:72].rstrip() for line in part["G"])
    flags = {",1,4HINCH,": "in", ",2,2HMM,": "mm", ",6,1HM,": "m", ",10,2HCM,": "cm"}
    return {"unit": next(flags[flag] for flag in flags if flag in header), "curves": curves}


def read_svg(path: Path) -> Findings:
    root = ElementTree.parse(path).getroot()
    box = root.attrib["viewBox"].split()
    assert [root.attrib["width"][:-2], root.attrib["height"][:-2]] == box[2:], "not at full scale"
    curves = []
    for element in root:
        words = element.attrib["d"].split()
        numbers = [float(word) for word in words if word not in "MCZ"]
        controls = [(x, -y, 0.0) for x, y in zip(numbers[::2], numbers[1::2])]
        pieces = words.count("C")
        knots = [0.0] + [float(i) for i in range(pieces + 1) for _ in range(3)] + [float(pieces)]
        curves.append(sampled(element.findtext("{*}title", ""), words[-1] == "Z", controls, knots))
    return {"unit": root.attrib["width"][-2:], "curves": curves}


if __name__ == "__main__":
    file = Path(sys.argv[1])
    print(json.dumps({".dxf": read_dxf, ".igs": read_iges, ".svg": read_svg}[file.suffix](file)))
