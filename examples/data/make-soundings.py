"""Writes the synthetic soundings beside this script. It needs NumPy."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Places = dict[str, tuple[float, float]]
NOISE = 0.03
RANDOM = np.random.default_rng(1)


def scatter(places: Places, depths: NDArray, cov: float, vertical: float, horizontal: float) -> NDArray:
    """A lognormal Markov field with a mean of 1, and a row for each place. Lengths are in m."""
    points = np.array([(x, y, z) for x, y in places.values() for z in depths]) / (horizontal, horizontal, vertical)
    correlation = np.exp(-2 * np.linalg.norm(points[:, None] - points, axis=2))
    field = np.linalg.cholesky(correlation) @ RANDOM.standard_normal(len(points))
    deviation = np.sqrt(np.log1p(cov**2))
    return np.exp(deviation * field - deviation**2 / 2).reshape(len(places), -1)


def rows(name: str, place: tuple[float, float], depths: NDArray, qc: NDArray, friction_ratio: float) -> list[str]:
    """qc is in MPa, before the noise."""
    qc = qc * np.exp(NOISE * RANDOM.standard_normal(len(depths)))
    fs = 1000 * friction_ratio * qc * np.exp(0.15 * RANDOM.standard_normal(len(depths)))
    return [f"{name},{place[0]:g},{place[1]:g},{z:.2f},{q:.3f},{f:.1f}" for z, q, f in zip(depths, qc, fs)]


def write(file: str, soil: str, cone: str, lines: list[str]) -> None:
    head = [
        f"# Synthetic readings in {soil} for trying geobeta. No real ground gave these numbers.",
        f"name,x (m),y (m),depth (m),{cone} (MPa),fs (kPa)",
    ]
    (Path(__file__).parent / file).write_text("\n".join(head + lines) + "\n")


def sand() -> None:
    places: Places = {"CPT-1": (100, 200), "CPT-2": (112, 203)}
    depths = np.arange(1, 281) * 0.05
    qc = 7 * np.exp(0.06 * (depths - 7)) * scatter(places, depths, 0.25, 0.8, 15)
    for i, (name, place) in enumerate(places.items()):
        write(f"sounding-{i + 1}.csv", "sand", "qc", rows(name, place, depths, qc[i], 0.007))


def clay() -> None:
    places: Places = {"C1": (0, 0), "C2": (5, 1), "C3": (16, 2), "C4": (4, 14)}
    depths = np.arange(5, 201) * 0.05
    strength = 80 * np.exp(0.03 * (depths - 5)) * scatter(places, depths, 0.3, 1.5, 15)  # kPa
    qt = (15 * strength + 19 * depths) / 1000
    lines = [line for i, (name, place) in enumerate(places.items()) for line in rows(name, place, depths, qt[i], 0.05)]
    write("clay-soundings.csv", "clay", "qt", lines)


sand()
clay()
