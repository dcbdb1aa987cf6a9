"""A pump tower by OpenSeesPy, from the input of kr-pump-tower/frame. It works out its own temperatures and loads.

usage: python tower-frame.py INPUT.json ELEMENTS_TO_A_MEMBER [--wet]
It reads what tower-frame.js writes: one filling, supports by kind, and a flow in every load case. N, mm, t and s.
"""

import json
import os
import sys

# Threads only slow matrices of this size.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
import openseespy.opensees as ops

given = json.load(open(sys.argv[1]))["input"]
parts = int(sys.argv[2])
SYSTEM = os.environ.get("OPENSEES_SYSTEM", "ProfileSPD")
HELD = {"dome": [1, 1, 1, 1, 1, 1], "main-guide": [1, 1, 0, 1, 1, 0], "sub-guide": [0, 1, 0, 1, 0, 1]}
STEEL, DRAG, INERTIA = 7.85e-9, 0.7, 2.0
rho = given["density"] * 1e-9

place = {node["id"]: i for i, node in enumerate(given["nodes"])}
points = [np.array([node[axis] for axis in "xyz"], float) for node in given["nodes"]]
ends = []
for member in given["members"]:
    a, b = place[member["from"]], place[member["to"]]
    chain = [a, *range(len(points), len(points) + parts - 1), b]
    points += [points[a] + (points[b] - points[a]) * i / parts for i in range(1, parts)]
    ends += zip(chain, chain[1:])
points, (first, second) = np.array(points), np.array(ends).T


def column(value):
    return np.repeat([value(member) for member in given["members"]], parts)


D, wall, is_pipe = column(lambda m: m["diameter"]), column(lambda m: m["thickness"]), column(lambda m: m["role"] == "pipe")
outside, bore = np.pi * D**2 / 4, np.pi * (D - 2 * wall) ** 2 / 4
area, inertia = outside - bore, (outside**2 - bore**2) / (4 * np.pi)
length = np.linalg.norm(points[second] - points[first], axis=1)
ex = (points[second] - points[first]) / length[:, None]
ey = np.cross([1.0, 2.0, 3.0], ex)
ey /= np.linalg.norm(ey, axis=1)[:, None]
ez = np.cross(ex, ey)

z0, z1 = points[first, 2], points[second, 2]
z, top = (z0 + z1) / 2, points[:, 2].max()
level = given["loadCases"][0]["filling"] / 100 * top
submerged = np.clip((level - np.minimum(z0, z1)) / np.maximum(abs(z1 - z0), 1e-9), 0, 1)
temperature = np.interp(z, [level, top], [-163, -30])
cold_modulus = np.interp(temperature, [-163, 20], [203e3, 193e3])
expansion = np.interp(temperature, [-185, -130, -70, -20], [1.33e-5, 1.39e-5, 1.48e-5, 1.57e-5])
thermal_force = cold_modulus * area * expansion * (temperature - 20)
contents = rho * bore * is_pipe * submerged


def build(modulus):
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node, at in enumerate(points.tolist()):
        ops.node(node, *at)
    for support in given["supports"]:
        ops.fix(place[support["node"]], *HELD[support["kind"]])
    for part in given["masses"]:
        ops.mass(place[part["node"]], *[part["mass"] / 1000] * 3, 0.0, 0.0, 0.0)
    for e, (nodes, A, I, E, normal) in enumerate(zip(ends, area.tolist(), inertia.tolist(), modulus.tolist(), ez.tolist())):
        ops.geomTransf("Linear", e, *normal)
        ops.element("elasticBeamColumn", e, *nodes, A, E, E / 2.6, 2 * I, I, I, e, "-mass", STEEL * A, "-cMass")
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(SYSTEM)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")


def across(vectors):
    return vectors - (vectors * ex).sum(axis=1)[:, None] * ex


def morison(rows):
    """The load per length at one instant. The flow is weighted by wetness between its heights."""

    def at_elements(value):
        return np.interp(z, [row["height"] for row in rows], [row["wetted"] * value(row) for row in rows])

    wetted = at_elements(lambda row: 1)
    velocity, acceleration = (
        across(np.array([at_elements(lambda row: 1000 * row.get(name + axis, 0)) for axis in "XYZ"]).T)
        for name in ("velocity", "acceleration")
    )
    speed = np.linalg.norm(velocity, axis=1) / np.maximum(wetted, 1e-12)
    return rho * ((DRAG * D * speed / 2)[:, None] * velocity + (INERTIA * outside)[:, None] * acceleration)


def load_cases():
    for case in given["loadCases"]:
        instants = {}
        for row in given["flow"]:
            if row["loadCase"] == case["id"]:
                instants.setdefault(row["time"], []).append(row)
        history = np.array([morison(rows) for rows in instants.values()])
        totals = length @ history
        motion = 1000 * np.array([case[name + "Acceleration"] for name in ("surge", "sway", "heave")])
        for axis, direction in ((1, "transverse"), (0, "longitudinal")):
            worst = abs(totals[:, axis]).argmax()
            for sign, mark in ((1, "+"), (-1, "−")):
                # The motion is taken in the sense whose inertia adds to the sloshing.
                gravity = np.array([0, 0, -9810.0]) + sign * np.sign(motion[axis]) * motion
                load = sign * np.sign(totals[worst, axis]) * history[worst] + np.outer(STEEL * area + contents, gravity)
                load[:, 2] -= rho * outside * submerged * gravity[2]
                yield f"{case['id']}, {direction} {mark}", gravity, load


def statics():
    build(cold_modulus)
    shrinkage = np.zeros_like(points)
    np.add.at(shrinkage, second, thermal_force[:, None] * ex)
    np.add.at(shrinkage, first, -thermal_force[:, None] * ex)
    ops.timeSeries("Constant", 0)
    ops.pattern("Plain", 0, 0)
    for node, force in enumerate(shrinkage.tolist()):
        ops.load(node, *force, 0.0, 0.0, 0.0)
    # Each case acts in one step alone. The model never changes, so it is factorised once.
    names = []
    for step, (name, gravity, load) in enumerate(load_cases(), 1):
        names.append(name)
        ops.timeSeries("Rectangular", step, step - 0.5, step + 0.5)
        ops.pattern("Plain", step, step)
        for e, local in enumerate(np.array([(load * axis).sum(axis=1) for axis in (ey, ez, ex)]).T.tolist()):
            ops.eleLoad("-ele", e, "-type", "-beamUniform", *local)
        for part in given["masses"]:
            ops.load(place[part["node"]], *(gravity * part["mass"] / 1000).tolist(), 0.0, 0.0, 0.0)
    for name in names:
        assert ops.analyze(1) == 0
        ops.reactions()
        moved = np.array([ops.nodeDisp(node)[:3] for node in place.values()])
        forces = np.array([ops.eleResponse(e, "localForce") for e in range(len(ends))])
        axial = (np.array([-forces[:, 0], forces[:, 6]]) - thermal_force).T.reshape(-1, 2 * parts)
        bending = np.hypot(forces[:, [4, 10]], forces[:, [5, 11]]).reshape(-1, 2 * parts)
        yield name, {
            "displacement": np.linalg.norm(moved, axis=1).max(),
            "reactions": {s["node"]: ops.nodeReaction(place[s["node"]]) for s in given["supports"]},
        } | ({} if parts == 1 else {
            "members": {m["id"]: [a.min(), a.max(), b.max()] for m, a, b in zip(given["members"], axial, bending)},
        })


def hertz(squares):
    return (np.sqrt(squares) / (2 * np.pi)).tolist()


def wet_frequencies(count):
    """OpenSees has no mass that acts only across a beam, so that is added in the space of its lowest modes."""
    build(cold_modulus)
    squares = np.array(ops.eigen(6 * count))
    shapes = np.array([[ops.nodeEigenvector(node, mode + 1)[:3] for node in range(len(points))] for mode in range(len(squares))])
    mass = np.eye(len(squares))
    for end in (first, second):
        normal = np.array([across(shape[end]) for shape in shapes])
        mass += np.einsum("iek,jek,e->ij", normal, normal, (rho * outside * submerged + contents) * length / 2, optimize=True)
    return hertz(1 / np.linalg.eigvalsh(mass / np.sqrt(np.outer(squares, squares)))[::-1][:count])


answer = {"cases": dict(statics())}
build(np.full(len(ends), 193e3))
answer["dry"] = hertz(ops.eigen(given["modes"]))
if "--wet" in sys.argv:
    answer["wet"] = wet_frequencies(given["modes"])
print(json.dumps(answer, ensure_ascii=False), flush=True)
