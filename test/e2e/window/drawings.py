"""Writes the workshop's drawings into a folder."""

import sys
from pathlib import Path

import ezdxf

MILLIMETRES, NO_UNIT = 4, 0


def drawing(name, draw, units=MILLIMETRES):
    document = ezdxf.new("R2010", units=units)
    for layer in ("CUT", "ENGRAVE", "NOTES"):
        document.layers.add(layer)
    draw(document.modelspace())
    document.saveas(Path(sys.argv[1]) / f"{name}.dxf")


def on(layer):
    return {"layer": layer}


def flange(space):
    """A square plate with round corners and a large bore."""
    corner = 0.41421356237
    points = [(8, 0, 0), (72, 0, corner), (80, 8, 0), (80, 72, corner), (72, 80, 0), (8, 80, corner), (0, 72, 0), (0, 8, corner)]
    space.add_lwpolyline(points, format="xyb", close=True, dxfattribs=on("CUT"))
    space.add_circle((40, 40), 26, dxfattribs=on("CUT"))
    space.add_line((10, 6), (30, 6), dxfattribs=on("ENGRAVE"))
    space.add_text("F-80", height=6, dxfattribs={**on("ENGRAVE"), "insert": (45, 3)})


def bracket(space):
    """An L of loose lines and an arc, far from the origin, with a note beside it."""
    x, y = 500, 300
    corners = [(0, 40), (0, 0), (60, 0), (60, 16), (16, 16), (16, 40)]
    for start, end in zip(corners, corners[1:]):
        space.add_line((x + end[0], y + end[1]), (x + start[0], y + start[1]), dxfattribs=on("CUT"))
    space.add_arc((x + 8, y + 40), 8, 0, 180, dxfattribs=on("CUT"))
    space.add_circle((x + 8, y + 40), 3, dxfattribs=on("CUT"))
    space.add_line((x, y - 10), (x + 60, y - 10), dxfattribs=on("NOTES"))
    space.add_ray((x, y - 20), (1, 0), dxfattribs=on("NOTES"))


def gusset(space):
    space.add_lwpolyline([(0, 0), (24, 0), (0, 18)], close=True, dxfattribs=on("CUT"))


def unclosed(space):
    """A plate whose last edge stops 1.5 short."""
    space.add_lwpolyline([(0, 0), (50, 0), (50, 30), (20, 40), (0, 30), (0, 1.5)], dxfattribs=on("CUT"))


def offcut(space):
    space.add_lwpolyline([(0, 0), (300, 0), (300, 90), (150, 110), (130, 200), (0, 200)], close=True, dxfattribs=on("CUT"))
    space.add_circle((60, 60), 20, dxfattribs=on("CUT"))


for part in (flange, bracket, unclosed, offcut):
    drawing(part.__name__, part)
drawing("gusset", gusset, NO_UNIT)
