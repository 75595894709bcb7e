"""The baseline: program (10) to (12) of the paper under SciPy's SLSQP, from random starts, on one thread.

Reads {"p", "radii", "seconds"} on standard input, and prints the best radius, when it was found, and the starts.
"""
import json
import os
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy
from scipy.optimize import minimize

job = json.load(sys.stdin)
p, radii = job["p"], numpy.array(job["radii"], dtype=float)
count = len(radii)
first, second = numpy.triu_indices(count, k=1)

# Row k of `spans`, applied to the centres, is the vector whose length constraint k limits.
spans = numpy.vstack([numpy.eye(count), numpy.eye(count)[first] - numpy.eye(count)[second]])
signs = numpy.concatenate([-numpy.ones(count), numpy.ones(len(first))])
needs = numpy.concatenate([radii, radii[first] + radii[second]])
radius_shares = (signs < 0).astype(float)


def vectors(unknowns):
    """The unknowns are the container's radius, then every x, then every y."""
    return spans @ unknowns[1:].reshape(2, count).T


def room(unknowns):
    return signs * numpy.linalg.norm(vectors(unknowns), ord=p, axis=1) - needs + radius_shares * unknowns[0]


def room_jacobian(unknowns):
    offsets = vectors(unknowns)
    lengths = numpy.linalg.norm(offsets, ord=p, axis=1, keepdims=True) + 1e-300
    normals = signs[:, None] * numpy.sign(offsets) * numpy.abs(offsets / lengths) ** (p - 1)
    return numpy.column_stack([radius_shares, spans * normals[:, :1], spans * normals[:, 1:]])


random = numpy.random.default_rng(1)
least_radius = numpy.linalg.norm(radii)
goal_gradient = numpy.eye(1 + 2 * count)[0]
result = {"value": None, "foundAfter": None, "starts": 0}
began = time.perf_counter()
while time.perf_counter() - began < job["seconds"]:
    start = numpy.concatenate([[2 * least_radius], random.uniform(-least_radius, least_radius, 2 * count)])
    end = minimize(
        lambda unknowns: unknowns[0],
        start,
        jac=lambda _: goal_gradient,
        constraints={"type": "ineq", "fun": room, "jac": room_jacobian},
        method="SLSQP",
        options={"maxiter": 500, "ftol": 1e-12},
    ).x
    result["starts"] += 1
    if room(end).min() > -1e-8 and (result["value"] is None or end[0] < result["value"] * (1 - 1e-7)):
        result.update(value=end[0], foundAfter=time.perf_counter() - began)
print(json.dumps(result))
