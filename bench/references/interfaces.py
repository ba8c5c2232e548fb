"""Converged K for the rows of the three interface tables, with no use of betabem.

    python3 bench/references/interfaces.py interface-butt-joint.csv 6 \\
        > converged-interface-butt-joint.csv

The number is the order of the finite elements. Needs NumPy and SciPy.

The strip has a width of 1 and a unit tension, and its crack runs from x = 0 to a along y = 0. The
mesh is graded towards the tip and towards each end of an interface. K comes from the opening of the
crack, extrapolated to the tip, and the stress of the uncracked strip from the nodal forces.
"""

import csv
import math
import sys

import numpy as np
import scipy.sparse
import scipy.sparse.linalg
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Indices = NDArray[np.int64]
Point = tuple[float, float]
# The ends of the longest side, and then the apex.
Triangle = tuple[Point, Point, Point]
# The plane modulus, and (kappa - 1)/(kappa + 1).
Material = tuple[float, float]

LENGTH = 2
SHORT = 1e-4
STIFFEST = 0.9999
# An element's size over its distance from the nearest point that the mesh is graded towards.
GRADING = 1.3
# How many times the elements halve towards the tip, an interface's end on the cracked edge, one on
# the far edge, and the point where stress is read.
TIP_LEVELS, CORNER_LEVELS, FAR_LEVELS, STRESS_LEVELS = 22, 14, 8, 9
# The opening is read at a/2^level: near enough for a parabola, far outside the smallest element.
OPENING_LEVELS = np.array([8, 9, 10])


def plane_stress(young: float, poisson: float) -> Material:
    """Returns the material of a thin plate."""
    return young, (1 - poisson) / 2


def dundurs(alpha: float, beta: float) -> list[Material]:
    """Returns A and B. K depends on alpha and beta alone, so neither need be incompressible."""
    shift = beta - alpha / 4
    return [(1 + alpha, 0.25 - shift + 0.05 * (1 + alpha)),
            (1 - alpha, 0.25 + shift + 0.05 * (1 - alpha))]


def epsilon(upper: Material, lower: Material) -> float:
    beta = (upper[0] * lower[1] - lower[0] * upper[1]) / (upper[0] + lower[0])
    return math.log((1 - beta) / (1 + beta)) / (2 * math.pi)


def element(order: int) -> tuple[Indices, Reals]:
    """Returns the nodes of a Lagrange triangle, and the integrals of its gradients' products."""
    i, j = np.array([(i, j) for i in range(order + 1) for j in range(order + 1 - i)]).T
    g, w = np.polynomial.legendre.leggauss(order + 1)  # type: ignore[no-untyped-call]
    u, v = (t.ravel()[:, None] for t in np.meshgrid((g + 1) / 2, (g + 1) / 2))
    weights = np.outer(w, w).ravel() * (1 - u[:, 0]) / 4
    x, y = u, v * (1 - u)
    inverse = np.linalg.inv((i[:, None] / order) ** i * (j[:, None] / order) ** j)
    slopes = np.array([i * x ** (i - 1) * y ** j, j * x ** i * y ** (j - 1)]) @ inverse
    products = np.einsum("q,aqm,bqn->abmn", weights, slopes, slopes)
    # A translation must give no force, to round-off.
    products -= products.mean(axis=2, keepdims=True)
    products -= products.mean(axis=3, keepdims=True)
    return np.stack([order - i - j, i, j], axis=1), products


def mesh(a: float, h: float, cracked: bool) -> tuple[Reals, Indices]:
    """Bisects triangles on a grid where a and h are powers of two, then stretches the grid."""
    tip = 2.0 ** round(np.log2(a))
    top = 2.0 ** round(np.log2(h or 1))
    finest: dict[Point, float] = {
        (tip, 0): tip / 2 ** (TIP_LEVELS if cracked else STRESS_LEVELS),
        (0, 0): tip / 2 ** (4 if cracked else CORNER_LEVELS), (1, 0): top / 2 ** FAR_LEVELS}
    if h:
        finest |= {(0, top): top / 2 ** CORNER_LEVELS, (1, top): top / 2 ** FAR_LEVELS}
    points: set[Point] = set()

    def middle(p: Point, q: Point) -> Point:
        return (p[0] + q[0]) / 2, (p[1] + q[1]) / 2

    def coarse(p: Point, q: Point, apex: Point) -> bool:
        size, centre = math.dist(p, q), middle(p, q)
        heights = p[1], q[1], apex[1]
        hanging = not points.isdisjoint([centre, middle(p, apex), middle(q, apex)])
        return (hanging or size > 0.5 or min(heights) < top < max(heights)
                or any(size > max(least, GRADING * math.dist(centre, at))
                       for at, least in finest.items()))

    def bisect(p: Point, q: Point, apex: Point) -> list[Triangle]:
        if not coarse(p, q, apex):
            return [(p, q, apex)]
        points.add(centre := middle(p, q))
        return bisect(p, apex, centre) + bisect(apex, q, centre)

    cells: list[Triangle] = [
        ((0, y), (1, y + 1), apex) for y in range(-2, 2) for apex in ((1, y), (0, y + 1))]
    while len(finer := [part for cell in cells for part in bisect(*cell)]) > len(cells):
        cells = finer
    grid, corners = np.unique(np.reshape(cells, (-1, 2)), axis=0, return_inverse=True)
    x = np.interp(grid[:, 0], [0, 0.5, 1], [0, 0.5 * a / tip, 1])
    y = np.interp(np.abs(grid[:, 1]), [0, 1, 2], [0, (h or 1) / top, LENGTH + h])
    return np.stack([x, np.where(grid[:, 1] < 0, grid[:, 1], y)], axis=1), corners.reshape(-1, 3)


def solve(layers: list[Material], a: float, h: float, order: int, cracked: bool) -> complex:
    """Returns the complex K, or with no crack the normal stress at x = a. Layers run upwards."""
    vertices, cells = mesh(a, h, cracked)
    shares, products = element(order)
    corners = vertices[cells]
    height = corners[:, :, 1].mean(axis=1)
    upper = height > 0
    where = np.einsum("nv,evd->end", shares / order, corners)

    # A node is named by its vertices and their shares, and on the crack by its face too.
    names = np.sort(np.where(shares > 0, cells[:, None, :] * (order + 1) + shares, -1), axis=2)
    face = cracked & upper[:, None] & (where[..., 1] == 0) & (where[..., 0] < a * (1 - 1e-12))
    names = np.concatenate([names, face[..., None]], axis=2).reshape(-1, 4)
    nodes = np.unique(names, axis=0, return_inverse=True)[1].reshape(len(cells), -1)
    dofs = (2 * nodes[..., None] + [0, 1]).reshape(len(cells), -1)
    size = dofs.max() + 1

    modulus, m = np.array(layers)[upper.astype(int) + ((height > h) & (h > 0))].T
    shear = modulus / (4 * (1 - m))
    lame = shear * (1 / m - 2)
    jacobian = (corners[:, 1:] - corners[:, :1]).transpose(0, 2, 1)
    inverse = np.linalg.inv(jacobian)
    g = np.einsum("e,eai,ebj,abmn->eminj", np.abs(np.linalg.det(jacobian)), inverse, inverse,
                  products, optimize=True)
    sheared = g.transpose(0, 1, 4, 3, 2) + np.einsum("emknk,ij->eminj", g, np.eye(2))
    local = lame.reshape(-1, 1, 1, 1, 1) * g + shear.reshape(-1, 1, 1, 1, 1) * sheared
    local = local.reshape(len(cells), dofs.shape[1], -1)
    rows, columns = np.broadcast_arrays(dofs[:, :, None], dofs[:, None, :])
    matrix = scipy.sparse.csc_matrix((local.ravel(), (rows.ravel(), columns.ravel())))

    powers = np.arange(order + 1)
    newton_cotes = np.linalg.solve((powers / order) ** powers[:, None], 1 / (powers + 1))
    load = np.zeros(size)
    for y, sign in ((-LENGTH, -1), (LENGTH + h, 1)):
        for e in np.flatnonzero((corners[:, :, 1] == y).sum(axis=1) == 2):
            edge = np.flatnonzero(np.abs(where[e, :, 1] - y) < 1e-12)
            edge = edge[np.argsort(where[e, edge, 0])]
            load[2 * nodes[e, edge] + 1] += sign * np.ptp(where[e, edge, 0]) * newton_cotes

    def node(x: float, side: NDArray[np.bool_]) -> int:
        on_line = (where[..., 1] == 0) & side[:, None]
        return int(nodes[on_line & np.isclose(where[..., 0], x, rtol=1e-12, atol=0)][0])

    held = 2 * node(a if cracked else 0, upper)
    free = np.setdiff1d(np.arange(size), [held, held + 1, 2 * node(1, upper) + 1])
    u = np.zeros(size)
    u[free] = scipy.sparse.linalg.splu(
        matrix[free][:, free], permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0,
        options={"SymmetricMode": True}).solve(load[free])

    if not cracked:
        width = a * 0.5 ** (STRESS_LEVELS - 1)
        hat = np.maximum(0, 1 - np.abs(where[..., 0] - a) / width) * (where[..., 1] == 0)
        forces = np.einsum("emn,en->em", local, u[dofs])[:, 1::2]
        return float((hat * forces)[~upper].sum() / width)
    r = a * 0.5 ** OPENING_LEVELS
    jump = u.reshape(-1, 2)[[node(a - d, upper) for d in r]]
    jump -= u.reshape(-1, 2)[[node(a - d, ~upper) for d in r]]
    # The opening of an interface crack, from Hutchinson and Suo, Adv. Appl. Mech. 29 (1992).
    e = epsilon(layers[1], layers[0])
    compliance = 4 * (1 / layers[0][0] + 1 / layers[1][0]) / ((1 + 2j * e) * np.cosh(np.pi * e))
    k = (jump @ [1j, 1]) / (compliance * np.sqrt(r / (2 * np.pi)) * (r / (2 * a)) ** (1j * e))
    return complex(np.polyfit(r / a, k, 2)[-1])


def edge_index(alpha: float, beta: float) -> float:
    """Returns the first root above 0.5 of Bogy's equation, less its root at 1."""
    def bogy(x: Reals) -> Reals:
        s = np.sin(np.pi * x / 2) ** 2 - x * x
        f: Reals = (s * s * beta ** 2 + 2 * x * x * s * alpha * beta
                    + x * x * (x * x - 1) * alpha ** 2 + np.sin(np.pi * x) ** 2 / 4)
        return f / (x - 1)

    x = np.linspace(0.5, 2, 30000) + 1e-6
    f = bogy(x)
    k = np.flatnonzero(f[:-1] * f[1:] <= 0)[0]
    return float(x[k] - f[k] * (x[k + 1] - x[k]) / (f[k + 1] - f[k]))


def by_local_stress(layers: list[Material], a: float, h: float, order: int) -> complex:
    k, stress = (solve(layers, a, h, order, cracked) for cracked in (True, False))
    return k / (stress * math.sqrt(math.pi * a) * (1 + 2j * epsilon(layers[1], layers[0])))


def factor(row: dict[str, float], order: int) -> complex:
    if "group" in row:
        layers = [plane_stress(row["e_" + part], row["nu_" + part]) for part in "abc"]
        return by_local_stress(layers, row["a_h"] * row["h_w"], row["h_w"], order)
    pair = dundurs(min(row["alpha"], STIFFEST), row["beta"])
    if "f1_int" in row:
        return by_local_stress(pair, SHORT, 0, order)
    scale = math.sqrt(math.pi * SHORT) * math.pow(SHORT, edge_index(row["alpha"], row["beta"]) - 1)
    return solve(pair[::-1], SHORT, 0, order, True) / scale


def main(file: str, order: int) -> None:
    with open(file, encoding="utf-8") as text:
        header, *rows = csv.reader(text)
    print(",".join(header))
    for row in rows:
        f = factor(dict(zip(header, map(float, row))), order)
        parts = (f"{round(part, 5) + 0.0:.5f}" for part in (f.real, f.imag))
        print(",".join([*row[:-2], *parts]), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
