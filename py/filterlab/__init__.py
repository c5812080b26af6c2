"""Digital filters in the textbook convention, in which the feedback is added.

y[ν] = a0·x[ν] + … + aM·x[ν−M] + b1·y[ν−1] + … + bM·y[ν−M]
"""

from filterlab import design
from filterlab.core.cascade import Cascade
from filterlab.core.filter import Filter
from filterlab.core.fixed_point import FixedPoint, Word
from filterlab.core.messages import FilterError

__all__ = ["Cascade", "Filter", "FilterError", "FixedPoint", "Word", "design"]
