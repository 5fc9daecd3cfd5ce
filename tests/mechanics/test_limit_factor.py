import numpy as np
import pytest

from calcdoc.mechanics.limit_factor import limit_factor

ROOTS = np.array([0.001, 0.3, 0.999, 1.001, 1.7, 40, 90])


@pytest.mark.parametrize(
    "excess",
    [
        lambda factor: factor - ROOTS,
        lambda factor: factor / (100 - factor) - ROOTS / (100 - ROOTS),
        lambda factor: (factor / ROOTS) ** 12 - 1,
        lambda factor: 1 - ROOTS / factor,
        lambda factor: np.where(factor > ROOTS, 1e6, -1.0),
    ],
    ids=["line", "pole at the most", "steep", "pole at zero", "jump"],
)
def test_the_factor_is_found_however_uneven_the_ends_are(excess):
    assert limit_factor(excess, np.full(len(ROOTS), 100.0)) == pytest.approx(ROOTS, rel=1e-6)
