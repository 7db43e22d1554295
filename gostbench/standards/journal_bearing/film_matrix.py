"""The film's finite-volume equations, and their solution under the condition that no pressure is negative.

Row i is the ring of nodes at one angle. With L the axial curvature, its wet nodes obey

    (links[i] + links[i + 1]) P[i] - links[i] P[i - 1] - links[i + 1] P[i + 1] + leaks[i] L P[i] = sources[i]
"""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]


class AxialGrid(NamedTuple):
    positions: Array
    curvature: Array  # -d2/dz2 on the nodes inside the edge
    eigenvalues: Array
    modes: Array  # its eigenvectors, as columns
    to_modes: Array  # their inverse
    weights: Array  # of the integral from 0 to 1
    edge_slope: Array  # dP/dz at the edge from the last two nodes, by a parabola


@cache
def axial_grid(intervals: int) -> AxialGrid:
    """Chebyshev nodes: they crowd at the edge, and integrate the nearly parabolic pressure without error."""
    z = np.sin(np.linspace(0, math.pi / 2, intervals + 1))
    steps = np.diff(z)
    difference = np.eye(intervals, k=1) - np.eye(intervals)
    cells = (steps + np.concatenate([[0.0], steps[:-1]])) / 2
    curvature = difference.T @ (difference / steps[:, None]) / cells[:, None]
    eigenvalues, modes = (part.real for part in np.linalg.eig(curvature))

    orders = 2 * np.arange(intervals + 1)
    weights = np.linalg.solve(np.cos(np.outer(orders, np.arccos(z))), 1 / (1.0 - orders**2))

    far, close = 1 - z[-3], 1 - z[-2]
    edge_slope = np.array([close / far, -far / close]) / (far - close)
    return AxialGrid(z, curvature, eigenvalues, modes, np.linalg.inv(modes), weights[:-1], edge_slope)


def film_pressure(links: Array, leaks: Array, sources: Array, axial: AxialGrid, wet: Mask) -> Array:
    """The pressure at the inner nodes. `wet` is a guess at where it is positive.

    The converging gap is wet for certain, and there the eigenvectors of L part the equations into scalar ones. So it is
    eliminated once and cheaply, and only the rows behind it take part in the search for the film's end.
    """
    width, link = len(axial.eigenvalues), links.tolist()
    sums = links[:-1] + links[1:]
    split = int(np.count_nonzero(sources > 0)) - 1

    diagonals = sums[:split, None] + np.outer(leaks[:split], axial.eigenvalues)
    modal_sources = np.outer(sources[:split], axial.to_modes.sum(axis=1))
    gains, offsets = [np.zeros(width)], [np.zeros(width)]
    for i in range(split):
        pivot = diagonals[i] - link[i] * gains[-1]
        offsets.append((modal_sources[i] + link[i] * offsets[-1]) / pivot)
        gains.append(link[i + 1] / pivot)

    blocks = np.multiply.outer(leaks[split:], axial.curvature) + np.multiply.outer(sums[split:], np.eye(width))
    blocks[0] -= link[split] * (axial.modes * gains[-1]) @ axial.to_modes
    loads = np.repeat(sources[split:, None], width, axis=1)
    loads[0] += link[split] * axial.modes @ offsets[-1]
    behind = _complementary_pressure(blocks, links[split:], loads, wet[split:] | (loads > 0))

    modal = [axial.to_modes @ behind[0]]
    for i in range(split, 0, -1):
        modal.append(offsets[i] + gains[i] * modal[-1])
    return np.vstack([np.array(modal[::-1]) @ axial.modes.T, behind[1:]])


def _complementary_pressure(blocks: Array, links: Array, sources: Array, wet: Mask) -> Array:
    """Solves with the dry nodes held at 0, drains those that fall below 0, wets those that oil flows to, and repeats.

    The matrix is an M-matrix, so the set of wet nodes comes to rest. Each round resumes the block elimination at
    the first row that changed.
    """
    rows, width = sources.shape
    link = links.tolist()
    # Entry i + 1 belongs to row i; the zeros around them stand for the film's edges.
    inverses, eliminated = np.zeros((rows + 1, width, width)), np.zeros((rows + 1, width))
    first = 0
    for _ in range(rows * width):
        end = int(np.flatnonzero(wet.any(axis=1))[-1]) + 1
        whole = (np.count_nonzero(wet, axis=1) == width).tolist()
        for i in range(first, end):
            block = blocks[i] - link[i] ** 2 * inverses[i]
            inverses[i + 1] = np.linalg.inv(block) if whole[i] else _inverse_on(block, wet[i])
            eliminated[i + 1] = inverses[i + 1].dot(sources[i] + link[i] * eliminated[i])
        padded = np.zeros((rows + 2, width))
        for i in range(end, 0, -1):
            padded[i] = eliminated[i] + link[i] * inverses[i].dot(padded[i + 1])

        pressure = padded[1:-1]
        inflow = sources + links[:-1, None] * padded[:-2] + links[1:, None] * padded[2:]
        inflow -= np.einsum("ijk,ik->ij", blocks, pressure)
        settled = np.where(wet, pressure > 0, inflow > 1e-12 * sources.max())
        changed = np.flatnonzero((settled != wet).any(axis=1))
        if not changed.size:
            return pressure
        wet, first = settled, min(int(changed[0]), end)
    raise ArithmeticError("the film's end does not come to rest")


def _inverse_on(block: Array, wet: Mask) -> Array:
    """The inverse among the wet nodes, with zeros for the dry ones."""
    both = wet[:, None] & wet
    decoupled = block * both
    decoupled.flat[:: len(wet) + 1] = block.diagonal()
    return np.linalg.inv(decoupled) * both
