"""Prints, for each DXF file, what ezdxf's audit finds and what each layer holds, as a line of JSON."""
import json
import sys
from collections import Counter, defaultdict

import ezdxf
from ezdxf import path
from shapely.geometry import LineString, Polygon
from shapely.ops import polygonize

CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE"}


def net_area(entities):
    paths = [path.make_path(entity) for entity in entities if entity.dxftype() in CURVES]
    edges = [LineString([(round(p.x, 6), round(p.y, 6)) for p in each.flattening(1e-4)]) for each in paths]
    loops = [Polygon(face.exterior) for face in polygonize(edges)]
    return sum(loop.area * (-1) ** sum(other is not loop and other.contains(loop) for other in loops) for loop in loops)


for file in sys.argv[1:]:
    document = ezdxf.readfile(file)
    audit = document.audit()
    layers = defaultdict(list)
    for entity in document.modelspace():
        layers[entity.dxf.layer].append(entity)
    print(json.dumps({
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": document.units,
        "types": {name: Counter(entity.dxftype() for entity in entities) for name, entities in layers.items()},
        "areas": {name: net_area(entities) for name, entities in layers.items() if name in ("PARTS", "Cut")},
        "colors": {layer.dxf.name: layer.color for layer in document.layers},
    }))
    document.saveas(file + ".saved-again.dxf")
