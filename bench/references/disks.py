"""Converged K for the cases of `betabem verify brazilian-disk`, with no use of betabem.

    python3 bench/references/disks.py brazilian-disk-2005.csv 80 > converged-brazilian-disk.csv

The number is that of the terms in each series. Needs NumPy.

The stress function is 2 Re sum(B[:, k] f_k(x + p_k y)), in the notation of Stroh. Each of
Lekhnitskii's potentials f_k is the field of the two forces, plus Faber polynomials of the disk,
plus negative powers of the variable that maps the crack to a circle. Least squares make the rim and
both faces of the crack free of traction.
"""

import csv
import sys

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
# Stroh's three roots p, and his matrix B.
Material = tuple[Complexes, Complexes]

POISSON = 0.4
CRYSTAL_E_OVER_G = 0.952
CRACK_DIRECTIONS = {"111/110": (1, -1, 0), "111/112": (1, 1, -2)}
# Isotropy has equal roots. The mean of two crystals this far to each side is off by its square.
NEAR_ISOTROPY = 1e-4


def stroh(e_over_g: float, axes: Reals) -> Material:
    """Returns p and B of a cubic crystal whose x, y and z are the rows of axes."""
    lame = POISSON / ((1 + POISSON) * (1 - 2 * POISSON))
    shear = 1 / e_over_g
    one = np.eye(3)
    c = lame * np.einsum("ij,kl", one, one)
    c += shear * (np.einsum("ik,jl", one, one) + np.einsum("il,jk", one, one))
    c += (1 / (1 + POISSON) - 2 * shear) * np.einsum("im,jm,km,lm", axes, axes, axes, axes)
    q, r, inverse = c[:, 0, :, 0], c[:, 0, :, 1], np.linalg.inv(c[:, 1, :, 1])
    roots, vectors = np.linalg.eig(
        np.block([[-inverse @ r.T, inverse], [r @ inverse @ r.T - q, -r @ inverse]]))
    return roots[roots.imag > 0], vectors[3:, roots.imag > 0]


def materials(name: str) -> list[Material]:
    """Returns the materials whose mean K is that of the named one."""
    if name == "isotropic":
        return [stroh(2 * (1 + POISSON) * (1 + s * NEAR_ISOTROPY), np.eye(3)) for s in (1, -1)]
    x, y = (np.array(v) / np.linalg.norm(v) for v in (CRACK_DIRECTIONS[name], (1, 1, 1)))
    return [stroh(CRYSTAL_E_OVER_G, np.array([x, y, np.cross(x, y)]))]


def solve(material: Material, a1: float, a2: float, angles: list[float], terms: int) -> Reals:
    """Returns a row for each angle of the forces: the three modes at tip 1, then at tip 2."""
    p, b = material
    centre, half = (a1 - a2) / 2, (a1 + a2) / 2
    n = np.arange(1, terms + 1)
    count = 3 * terms
    around = 2 * np.pi * (np.arange(count) + 0.37) / count
    z = np.concatenate([np.exp(1j * around), centre + half * np.cos(around)])
    on_rim = np.arange(2 * count) < count

    def stretched(points: Complexes) -> Complexes:
        return np.asarray(points.real[..., None] + p * points.imag[..., None], np.complex128)

    zk = stretched(z)
    s = (zk - centre) / half
    w = s + np.sqrt(s - 1) * np.sqrt(s + 1)
    w[~on_rim] = np.exp(1j * around)[:, None]
    radius, flattening = (1 - 1j * p) / 2, (1 + 1j * p) / (1 - 1j * p)
    faber = [2 * np.ones_like(zk), zk / radius]
    while len(faber) <= terms:
        faber.append(zk / radius * faber[-1] - flattening * faber[-2])
    basis = np.concatenate([w[..., None] ** -n, np.stack(faber[1:], axis=-1)], axis=-1)
    columns = np.einsum("ik,zkn->zikn", b, basis).reshape(6 * count, -1)
    constants = np.kron(np.stack([on_rim, ~on_rim], axis=1), np.eye(3))
    matrix = np.hstack([columns.real, -columns.imag, constants])

    loads = []
    for angle in np.radians(angles):
        at = np.exp(1j * angle)
        logs = np.log((stretched(at) - zk) / (at - z)[:, None])
        logs -= np.log((stretched(at) + zk) / (at + z)[:, None])
        # On the rim this term is the step of the stress function at each force, and so cancels.
        logs += 1j * np.where(on_rim, 0, np.angle((at - z) / (at + z)))[:, None]
        force = np.linalg.solve(b, [-at.real, -at.imag, 0])
        loads.append(-((logs * force) @ b.T).imag.ravel() / np.pi)
    x = np.linalg.lstsq(matrix, np.transpose(loads), rcond=1e-13)[0]

    size = columns.shape[1]
    c = (x[:size] + 1j * x[size:2 * size]).reshape(3, 2 * terms, -1)[:, :terms]
    one, two = (np.sqrt(np.pi / half) * np.einsum("ik,knl,n->li", b, c, weights).real
                for weights in (-n, n * (-1.0) ** n))
    return np.hstack([one[:, [1, 0, 2]], two[:, [1, 0, 2]] * [1, 1, -1]])


def main(file: str, terms: int) -> None:
    inputs = ["material", "theta", "two_a1_w", "two_a2_w"]
    with open(file, encoding="utf-8") as text:
        rows = [tuple(row[name] for name in inputs) for row in csv.DictReader(text)]
    angles = sorted({float(row[1]) for row in rows})
    solved: dict[tuple[str, float, float], Reals] = {}
    print(",".join(inputs + [f"k{mode}_{tip}" for tip in (1, 2) for mode in (1, 2, 3)]))
    for row in rows:
        # The source's tip 1 is at the distance that it calls a2.
        name = row[0]
        theta, a2, a1 = map(float, row[1:])
        if (name, a1, a2) not in solved:
            solved[name, a1, a2] = np.mean(
                [solve(material, a1, a2, angles, terms) for material in materials(name)], axis=0)
        k = solved[name, a1, a2][angles.index(theta)]
        print(",".join([*row, *(f"{round(value, 8) + 0.0:.8f}" for value in k)]))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
