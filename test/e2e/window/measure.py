"""Measures a nested DXF file with ezdxf and Shapely alone, and prints JSON."""

import json
import sys
from itertools import combinations

import ezdxf
from ezdxf import path
from shapely.geometry import LineString, Polygon
from shapely.ops import polygonize


def rings(space, layer):
    """The closed contours on a layer, largest first."""
    lines = [
        LineString([(round(point.x, 6), round(point.y, 6)) for point in flattened(entity)])
        for entity in space.query(f'*[layer=="{layer}"]')
    ]
    return sorted((Polygon(face.exterior) for face in polygonize(lines)), key=lambda ring: -ring.area)


def flattened(entity):
    # ezdxf's paths stand in for an arc with cubic curves, which stray by 3e-4 of its radius.
    if entity.dxftype() in ("ARC", "CIRCLE"):
        yield from entity.flattening(1e-4)
    elif entity.dxftype() == "LWPOLYLINE":
        pieces = [list(flattened(piece)) for piece in entity.virtual_entities()]
        for start, piece in zip(entity.vertices_in_wcs(), pieces):
            yield from piece if piece[0].isclose(start, abs_tol=1e-6) else reversed(piece)
    else:
        yield from path.make_path(entity).flattening(1e-4)


def parts_of(contours):
    """A contour inside an odd number of others is a hole."""
    depths = [sum(other.contains(ring) for other in contours[:index]) for index, ring in enumerate(contours)]
    return [
        Polygon(ring.exterior, [hole.exterior for hole, below in zip(contours, depths) if below == depth + 1 and ring.contains(hole)])
        for ring, depth in zip(contours, depths)
        if depth % 2 == 0
    ]


document = ezdxf.readfile(sys.argv[1])
space = document.modelspace()
parts, sheets = parts_of(rings(space, "CUT")), parts_of(rings(space, sys.argv[2]))
margins = [max(sheet.boundary.distance(part) if sheet.contains(part) else -1 for sheet in sheets) for part in parts]
print(
    json.dumps(
        {
            "auditErrors": len(document.audit().errors),
            "sheetAreas": [sheet.area for sheet in sheets],
            "areas": [part.area for part in parts],
            "leastGap": min(a.distance(b) for a, b in combinations(parts, 2)),
            "leastMargin": min(margins),
            "engravings": len(space.query('*[layer=="ENGRAVE"]')),
            "notes": len(space.query('*[layer=="NOTES"]')),
        }
    )
)
