"""Runs a statistic of esda on a layer, with 999 draws.

    esda_peer.py FILE WORK           times the work in a warm process, and prints as Trial does
    esda_peer.py FILE WORK OUTPUT    reads the layer, analyses it, and writes it with its p-values
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import esda
import geopandas
import libpysal

# One job, since the parallel loop of esda 2.9 fails with recent NumPy.
LEAN: dict[str, Any] = {"n_jobs": 1, "keep_simulations": False}

# Each takes a layer and its weights, and gives p-values.
STATISTICS: dict[str, Callable[[Any, Any], Any]] = {
    "MORAN": lambda layer, weights: esda.Moran_Local(layer["a"], weights, **LEAN).p_sim,
    "GI_STAR": lambda layer, weights: esda.G_Local(layer["a"], weights, transform="B", star=True, **LEAN).p_sim,
    "GEARY": lambda layer, weights: esda.Geary_Local(weights, **LEAN).fit(layer["a"]).p_sim,
    "GEARY_OF_4": lambda layer, weights: esda.Geary_Local_MV(weights).fit([layer[name] for name in "abcd"]).p_sim,
    "JOIN_COUNTS": lambda layer, weights: esda.Join_Counts_Local(weights, **LEAN).fit(layer["high"]).p_sim,
    "LEE": lambda layer, weights: esda.Spatial_Pearson_Local(weights.sparse)
    .fit(layer[["a"]].values, layer[["b"]].values)
    .significance_,
    # esda tests LOSH by an approximation, without draws.
    "LOSH": lambda layer, weights: esda.LOSH(weights, inference="chi-square").fit(layer["a"]).pval,
    "GLOBAL": lambda layer, weights: (esda.Moran(layer["a"], weights).p_sim, esda.Geary(layer["a"], weights).p_sim),
}


def queen(layer: Any) -> Any:
    return libpysal.weights.Queen.from_dataframe(layer, use_index=False)


def steps(layer: Any) -> None:
    """Gi* of each column in turn, with 30 neighbours."""
    weights = libpysal.weights.KNN.from_dataframe(layer, k=30)
    for column in layer.columns.drop(layer.geometry.name):
        esda.G_Local(layer[column], weights, transform="B", star=True, **LEAN)


def seconds(layer: Any, work: str) -> float:
    """The time of the work, once a first call on a few features has compiled esda's loops."""
    few = layer.head(200)
    if work == "STEPS":
        steps(few)
        start = time.perf_counter()
        steps(layer)
    else:
        STATISTICS[work](few, queen(few))
        weights = queen(layer)
        start = time.perf_counter()
        STATISTICS[work](layer, weights)
    return time.perf_counter() - start


def main(file: str, work: str, output: str = "") -> None:
    layer = geopandas.read_file(file)
    if not output:
        print(seconds(layer, work), 0)
    elif work == "GLOBAL":
        print(STATISTICS[work](layer, queen(layer)))
    else:
        layer.assign(p=STATISTICS[work](layer, queen(layer))).to_file(output)


main(*sys.argv[1:])
