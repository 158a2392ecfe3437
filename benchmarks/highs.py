"""The rival: the lifetime LP in rate form, solved by SciPy's HiGHS.

Only the time inside linprog counts. Building matrices and pricing links are free.
"""

import time
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Optional

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import coo_matrix, hstack
from scipy.spatial.distance import cdist

from networks import FIXED, MEAN_BATTERY, RATE, RECEIVE

GAP = 1e-6
DUAL = 1e-12  # a smaller one is taken for 0
TIME_IS_UP = 1


@dataclass
class Timing:
    seconds: float
    lifetime: Optional[float]  # None if the time ran out


def full(network, cap):
    """Every link, for each sink. Takes the faster of the interior point and simplex methods."""
    costs = _costs(network)
    links = {}
    for sink in _demands(network):
        usable = np.isfinite(costs)
        usable[sink] = False
        links[sink] = np.nonzero(usable)
    best = Timing(cap, None)
    for method in ("highs-ipm", "highs-ds"):
        seconds, result = _solve(network, costs, links, method, best.seconds)
        if result is not None and seconds < best.seconds:
            best = Timing(seconds, _lifetime(result.fun))
    return best


def generation(network, cap):
    """For one gather. Starts from the direct, 5 nearest and cheapest-tree links of each node,
    and prices as Netlife does: each round adds the cheapest tree and up to 3 links a node by the
    duals, until the prices prove the gap. Each round is an interior point solve.
    """
    ((_, sink),) = network.sessions
    costs = _costs(network)
    costs[sink] = np.inf
    nodes = np.arange(len(costs))
    chosen = np.zeros(costs.shape, dtype=bool)
    chosen[:, sink] = True
    chosen[nodes[:, None], np.argsort(costs, axis=1)[:, :5]] = True
    weights = _weights(network, costs, np.ones(len(costs)))
    chosen[nodes, (weights + _distances(weights, sink)).argmin(axis=1)] = True
    spent = 0.0
    while spent < cap:
        links = {sink: np.nonzero(chosen & np.isfinite(costs))}
        seconds, result = _solve(network, costs, links, "highs-ipm", cap - spent)
        spent += seconds
        if result is None:
            break
        prices = np.maximum(0, -result.ineqlin.marginals)
        weights = _weights(network, costs, prices)
        distances = _distances(weights, sink)
        if result.fun <= distances.sum() / prices.sum() * (1 + GAP):
            return Timing(spent, _lifetime(result.fun))
        chosen[nodes, (weights + distances).argmin(axis=1)] = True
        duals = np.where(nodes == sink, 0, result.eqlin.marginals)
        reduced = weights + duals - duals[:, None]
        best = np.argpartition(reduced, 3, axis=1)[:, :3]
        chosen[nodes[:, None], best] |= reduced[nodes[:, None], best] < 0
    return Timing(cap, None)


def serial(network, cap):
    """Fair lifetimes of one gather on the full LP: each stage holds the sources that have a dual.
    Takes the faster of the interior point and simplex methods, and gives the last level.
    """
    return min((_serial(network, m, cap) for m in ("highs-ipm", "highs-ds")), key=lambda t: t.seconds)


def _serial(network, method, cap):
    ((sources, sink),) = network.sessions
    costs = _costs(network)
    costs[sink] = np.inf
    senders, receivers = np.nonzero(np.isfinite(costs))
    size, count = len(costs), len(senders)
    places = (np.append(senders, receivers), np.tile(np.arange(count), 2))
    signs = np.append(-np.ones(count), np.where(receivers == sink, 0.0, 1.0))
    balance = coo_matrix((signs, places), (size, count))
    scale = MEAN_BATTERY / network.batteries
    drains = np.append(costs[senders, receivers] * scale[senders], RECEIVE / FIXED * scale[receivers])
    energy = coo_matrix((drains, places), (size, count + 1))
    rising = np.isin(np.arange(size), sources)
    levels = np.zeros(size)
    objective = np.append(np.zeros(count), -1)
    spent = 0.0
    while rising.any():
        rows = hstack([balance, rising[:, None].astype(float)])
        held = np.where(rising, 0, -levels)
        started = time.perf_counter()
        result = linprog(objective, energy, np.full(size, size), rows, held, method=method)
        spent += time.perf_counter() - started
        if not result.success or spent > cap:
            return Timing(cap, None)
        levels[rising] = -result.fun
        rising &= -result.eqlin.marginals < DUAL
    return Timing(spent, _lifetime(size / levels.max()))


def _costs(network):
    """By sender and receiver, in units of FIXED."""
    distances = cdist(network.places, network.places)
    costs = (network.fixed + network.factor * distances**4) / FIXED
    costs[distances > network.reach * (1 + 1e-9)] = np.inf
    np.fill_diagonal(costs, np.inf)
    return costs


def _demands(network):
    demands = defaultdict(Counter)
    for sources, sink in network.sessions:
        demands[sink].update(sources)
    return demands


def _lifetime(peak):
    return MEAN_BATTERY / (peak * FIXED * RATE)


def _weights(network, costs, prices):
    """The price of a bit on each link."""
    per_energy = prices * MEAN_BATTERY / network.batteries
    with np.errstate(invalid="ignore"):
        weights = per_energy[:, None] * costs + per_energy * (RECEIVE / FIXED)
    weights[np.isinf(costs)] = np.inf
    return weights


def _distances(weights, sink):
    """Dijkstra's algorithm."""
    distance = np.full(len(weights), np.inf)
    distance[sink] = 0
    settled = np.zeros(len(weights), dtype=bool)
    for _ in range(len(weights)):
        nearest = np.where(settled, np.inf, distance).argmin()
        settled[nearest] = True
        distance = np.minimum(distance, weights[:, nearest] + distance[nearest])
    return distance


def _solve(network, costs, links, method, cap):
    """Minimises z, the last column, subject to out - in = demand and energy <= z * battery."""
    size = len(costs)
    senders, receivers = (np.concatenate(ends) for ends in zip(*links.values()))
    offsets = np.concatenate([np.full(len(e[0]), k * size) for k, e in enumerate(links.values())])
    sinks = np.concatenate([np.full(len(ends[0]), sink) for sink, ends in links.items()])
    count = len(senders)
    columns = np.tile(np.arange(count), 2)
    signs = np.append(np.ones(count), np.where(receivers == sinks, 0.0, -1.0))
    rows = np.append(offsets + senders, offsets + receivers)
    balance = coo_matrix((signs, (rows, columns)), (len(links) * size, count + 1)).tocsr()
    demands = _demands(network)
    rates = [demands[sink][node] for sink in links for node in range(size)]
    scale = MEAN_BATTERY / network.batteries
    drains = [costs[senders, receivers] * scale[senders], RECEIVE / FIXED * scale[receivers]]
    entries = np.concatenate([*drains, -np.ones(size)])
    rows = np.concatenate([senders, receivers, np.arange(size)])
    energy = coo_matrix((entries, (rows, np.append(columns, np.full(size, count))))).tocsr()
    balance.eliminate_zeros()
    energy.eliminate_zeros()
    objective = np.append(np.zeros(count), 1)
    started = time.perf_counter()
    result = linprog(
        objective, energy, np.zeros(size), balance, rates, method=method, options={"time_limit": cap}
    )
    seconds = time.perf_counter() - started
    if not result.success and result.status != TIME_IS_UP:
        raise RuntimeError(f"HiGHS failed: {result.message}")
    return seconds, result if result.success else None
