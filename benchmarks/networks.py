"""Seeded networks, and their text for the command and for SolveTimer. Units are J, bit, s and m."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

LAYOUTS = ("uniform", "clustered", "lattice")
BATTERIES = ("equal", "unequal")

# Hou, Shi and Sherali's radio: a bit costs FIXED + FACTOR * distance^4 to send.
FIXED = 50e-9
FACTOR = 0.0013e-12
RECEIVE = 50e-9
RATE = 200.0
MEAN_BATTERY = 50e3


@dataclass
class Network:
    places: np.ndarray
    batteries: np.ndarray  # infinite on mains
    sessions: list  # of (sources, sink)
    reach: float = math.inf
    fixed: float = FIXED
    factor: float = FACTOR

    def timer_input(self):
        lines = [f"{self.fixed} {self.factor} {RECEIVE} {self.reach} {RATE}", str(len(self.places))]
        lines += [f"{x} {y} {b}" for (x, y), b in zip(self.places, self.batteries)]
        lines += [" ".join(map(str, [sink, *sources])) for sources, sink in self.sessions]
        return "\n".join(lines).replace("inf", "Infinity") + "\n"

    def model(self):
        lines = ["network Benchmark {", "radio {"]
        lines.append(f"transmit {self.fixed} J/bit + {self.factor} J/bit * distance^4")
        lines.append(f"receive {RECEIVE} J/bit")
        lines.append(f"range {self.reach} m }}" if math.isfinite(self.reach) else "}")
        for index, ((x, y), battery) in enumerate(zip(self.places, self.batteries)):
            supply = f"battery {battery} J" if math.isfinite(battery) else "mains"
            lines.append(f"node n{index} at ({x}, {y}) {supply}")
        for index, (sources, _) in enumerate(self.sessions):
            lines.append(f"group g{index} = " + ", ".join(f"n{source}" for source in sources))
        lines.append("}")
        for index, (_, sink) in enumerate(self.sessions):
            lines.append(f"session s{index} gather from g{index} to n{sink} rate {RATE} bit/s")
        return "\n".join(lines) + "\nobjective longest { maximize lifetime }\n"


def gather(count, layout, batteries, seed, side=1000.0, reach=math.inf):
    """Every node reports to a base station on mains in the middle of a square."""
    random = np.random.default_rng(seed)
    places = np.vstack([[side / 2, side / 2], _places(count, layout, side, random)])
    if math.isfinite(reach):
        _connect(places, side, reach, random)
    supplies = np.append(math.inf, _batteries(count, batteries, random))
    return Network(places, supplies, [(range(1, count + 1), 0)], reach)


def wide_gather(count, layout, batteries, seed):
    """One node to 2,500 square metres and a range of 150 m: about 28 neighbours each."""
    return gather(count, layout, batteries, seed, side=50 * math.sqrt(count), reach=150.0)


def one_level_gather(count, layout, batteries, seed):
    """The wide gather, with every bit sent at the power that covers the whole range."""
    network = wide_gather(count, layout, batteries, seed)
    network.fixed, network.factor = FIXED + FACTOR * network.reach**4, 0.0
    return network


def mesh(count, layout, batteries, seed, lossy):
    """The wide gather as text for MeshTimer. Lossy links deliver less the longer they are."""
    network = wide_gather(count, layout, batteries, seed)
    lines = [str(len(network.places))]
    lines += [f"{x} {y} {b}" for (x, y), b in zip(network.places, network.batteries)]
    if lossy:
        pairs = cKDTree(network.places).query_pairs(network.reach, output_type="ndarray")
        ends = np.vstack([pairs, pairs[:, ::-1]])
        lengths = np.linalg.norm(network.places[ends[:, 0]] - network.places[ends[:, 1]], axis=1)
        # From 100% to 30% at the range, and each way up to a fifth less.
        fading = np.random.default_rng(seed).uniform(0.8, 1, len(ends))
        deliveries = (1 - 0.7 * (lengths / network.reach) ** 4) * fading
        lines += [f"{a} {b} {delivery}" for (a, b), delivery in zip(ends, deliveries)]
    return "\n".join(lines).replace("inf", "Infinity") + "\n"


def unicasts(count, layout, batteries, seed):
    """Twice as many sessions as nodes, each between a random pair."""
    random = np.random.default_rng(seed)
    places = _places(count, layout, 1000.0, random)
    pairs = [random.choice(count, 2, replace=False) for _ in range(2 * count)]
    sessions = [([source], sink) for source, sink in pairs]
    return Network(places, _batteries(count, batteries, random), sessions)


def crossing(count, layout, batteries, seed):
    """One flow between two nodes on mains, across a field of relays."""
    network = gather(count, layout, batteries, seed, reach=300.0)
    network.places = np.vstack([[0.0, 500.0], network.places[1:], [1000.0, 500.0]])
    network.batteries = np.append(network.batteries, math.inf)
    network.sessions = [([count + 1], 0)]
    return network


def _places(count, layout, side, random):
    if layout == "lattice":
        rows = max(r for r in range(1, math.isqrt(count) + 1) if count % r == 0)
        columns = count // rows
        cells = np.array([(c, r) for r in range(rows) for c in range(columns)], dtype=float)
        return (cells - [(columns - 1) / 2, (rows - 1) / 2]) * (side / columns) + side / 2
    places = random.uniform(0, side, (count, 2))
    if layout == "clustered":
        # Half of the nodes stand in eight Gaussian clusters.
        centres = random.uniform(0.1 * side, 0.9 * side, (8, 2))
        half = count // 2
        places[:half] = random.normal(centres[random.integers(8, size=half)], side / 25)
    return places


def _batteries(count, kind, random):
    if kind == "equal":
        return np.full(count, MEAN_BATTERY)
    return random.uniform(0.2 * MEAN_BATTERY, 1.8 * MEAN_BATTERY, count)


def _connect(places, side, reach, random):
    """Places each node anew until it has a route to node 0."""
    while True:
        ends = cKDTree(places).query_pairs(reach, output_type="ndarray").T
        graph = coo_matrix((np.ones(ends.shape[1]), tuple(ends)), (len(places),) * 2)
        parts = connected_components(graph, directed=False)[1]
        stranded = parts != parts[0]
        if not stranded.any():
            return
        places[stranded] = random.uniform(0, side, (stranded.sum(), 2))
