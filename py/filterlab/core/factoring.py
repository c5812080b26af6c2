"""A long difference equation as second-order sections."""

import cmath

from filterlab.core.cascade import AnyFilter, Cascade
from filterlab.core.filter import Filter
from filterlab.core.messages import FilterError
from filterlab.core.roots import MAX_EXACT_DEGREE, Root

Quadratic = tuple[float, float, float]


def second_order_sections(filter: AnyFilter) -> Cascade:
    if all(section.order <= 2 for section in filter.sections):
        return Cascade(filter.sections)
    (whole,) = filter.sections
    if whole.order > MAX_EXACT_DEGREE or not all(map(cmath.isfinite, [*whole.zeros, *whole.poles])):
        raise FilterError("filter.not_factorable", limit=MAX_EXACT_DEGREE)
    delay = next((index for index, a in enumerate(whole.forward) if a), whole.order)
    tops, bottoms = _quadratics(whole.zero_groups, delay), _quadratics(whole.pole_groups, 0)
    sections = []
    # The largest poles come first, and so have the first choice of zeros.
    for bottom in bottoms:
        top = min(tops, key=lambda top: abs(top[1] - bottom[1]) + abs(top[2] - bottom[2]))
        tops.remove(top)
        gain = 1.0 if tops else next((a for a in whole.forward if a), 0.0)
        sections.append(Filter.from_scipy([gain * c for c in top], bottom))
    return Cascade(reversed(sections))


def _quadratics(roots: tuple[Root, ...], delay: int) -> list[Quadratic]:
    """In powers of 1/z. Each sample of delay takes the place of a root."""
    values = [root.value for root in roots for _ in range(root.multiplicity)]
    pairs = [(1.0, -2 * z.real, z.real**2 + z.imag**2) for z in values if z.imag > 0]
    linear = [(1.0, -z.real) for z in values if z.imag == 0] + [(0.0, 1.0)] * delay
    linear += [(1.0, 0.0)] * (len(linear) % 2)
    products = zip(linear[::2], linear[1::2], strict=True)
    return pairs + [(p[0] * q[0], p[0] * q[1] + p[1] * q[0], p[1] * q[1]) for p, q in products]
