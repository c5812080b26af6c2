"""The feedback of a long signal, run on many blocks side by side.

Each block needs the outputs just before it. Those are first estimated from the impulse response.
The recursion then runs in all blocks at once, and what it leaves at the seams between them is
carried forward and added. So every sample obeys the recursion to rounding, as in a plain loop.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# A larger correction would have an error of its own that matters.
_LARGEST_CORRECTION = 1e-5


def feedback_in_blocks(
    feedback: Sequence[float], past: Sequence[float], v: Floats
) -> Floats | None:
    """y[ν] = v[ν] + Σ b_μ·y[ν−μ], after the outputs ``past``. None if only a plain loop will do."""
    order = len(feedback)
    length = max(math.isqrt(len(v) // 2), order)
    count = -(-len(v) // length)
    # A column is one block, below the outputs that precede it.
    blocks = np.zeros((order + length, count))
    padded = np.concatenate([v, np.zeros(count * length - len(v))])
    blocks[order:] = padded.reshape(count, length).T
    # These columns show how each of those outputs alone goes on, and how an impulse does.
    probes = np.eye(order + length, order + 1)

    with np.errstate(all="ignore"):
        _run_columns(feedback, probes)
        carry, impulse = probes[-order:, :order], probes[order:, order]
        weights = np.zeros((order, length))
        for row in range(order):
            reach = length - order + row + 1
            weights[row, :reach] = impulse[:reach][::-1]
        blocks[:order] = _carried(carry, np.array(past), weights @ blocks[order:])
        _run_columns(feedback, blocks)
        seams = blocks[-order:, :-1] - blocks[:order, 1:]
        errors = _carried(carry, np.zeros(order), np.column_stack([seams, np.zeros(order)]))
        y: Floats = errors.T @ probes[order:, :order].T
        y += blocks[order:].T
        size = float(np.abs(blocks[-order:]).max())
        trusted = np.abs(errors).max() <= _LARGEST_CORRECTION * size and math.isfinite(y.sum())
    return y.reshape(-1)[: len(v)] if trusted else None


def _run_columns(feedback: Sequence[float], table: Floats) -> None:
    rows, product = list(table), np.empty(table.shape[1])
    taps = [(delay, b) for delay, b in enumerate(feedback, 1) if b]
    for index in range(len(feedback), len(rows)):
        for delay, b in taps:
            rows[index] += np.multiply(rows[index - delay], b, product)


def _carried(carry: Floats, first: Floats, additions: Floats) -> Floats:
    """The columns s[0] = first, s[k+1] = carry·s[k] + additions[k]."""
    states = [first]
    for addition in additions.T[:-1]:
        states.append(carry.dot(states[-1]) + addition)
    return np.array(states).T
