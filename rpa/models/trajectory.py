"""Whether a growth rate counts as growth or decline."""

from typing import Literal

Trajectory = Literal["growing", "stable", "declining"]
STABLE_WITHIN = 0.005  # a rate that prints as 1.00 is called stable


def trajectory(growth_rate: float) -> Trajectory:
    if growth_rate >= 1 + STABLE_WITHIN:
        return "growing"
    return "declining" if growth_rate < 1 - STABLE_WITHIN else "stable"
