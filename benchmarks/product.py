"""Runs Netlife in a process of its own: the whole command, or the solver alone."""

import functools
import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Run:
    seconds: list  # of each repeat, in order
    megabytes: float  # peak resident memory
    lifetime: float
    bound: float

    @property
    def gap(self):
        return self.bound / self.lifetime - 1


def command(checkout, model, heap, repeats):
    """Wall time of `netlife solve`. A first, untimed run lets the launcher build what it needs."""
    launcher = checkout / "bin" / "netlife"
    if not launcher.exists():
        sys.exit(f"{launcher} is missing")
    environment = {**os.environ, "JAVA_OPTS": f"-Xmx{heap}m"}
    arguments = [launcher, "solve", model, "--json"]
    runs = [_measure(arguments, environment) for _ in range(repeats + 1)][1:]
    objective = json.loads(runs[-1][0])["objectives"][0]
    peak = max(megabytes for _, _, megabytes in runs)
    return Run([seconds for _, seconds, _ in runs], peak, objective["value"], objective["bound"])


@functools.cache
def build_timer(checkout, scratch, timer="SolveTimer"):
    """Builds the checkout's solver and the timer, and returns their class path."""
    folder = Path(tempfile.mkdtemp(dir=scratch))
    maven = ["mvn", "-B", "-q", "-Dquick", "-DskipTests", "-pl", "solver-bundle", "package"]
    subprocess.run(maven, cwd=checkout, check=True, stdout=sys.stderr)
    jars = (checkout / "solver-bundle" / "target").glob("org.netlife.solver-*.jar")
    bundle = max(jars, key=os.path.getmtime)
    subprocess.run(["jar", "xf", bundle, "lib/ojalgo.jar"], cwd=folder, check=True)
    path = os.pathsep.join(map(str, [folder, bundle, folder / "lib" / "ojalgo.jar"]))
    source = ROOT / "benchmarks" / f"{timer}.java"
    subprocess.run(["javac", "-cp", path, "-d", folder, source], check=True)
    return path


def solver(class_path, file, heap, repeats, gap, cap, goal):
    """Solves the same network several times in one fresh JVM."""
    lines, megabytes = solves(class_path, "SolveTimer", [file, repeats, gap, cap, goal], heap)
    _, lifetime, bound = max(lines, key=lambda line: line[2] / line[1])
    return Run([line[0] for line in lines], megabytes, lifetime, bound)


def solves(class_path, timer, arguments, heap):
    """The seconds, lifetime and bound of each solve that the timer prints, and its peak memory."""
    output, _, megabytes = _measure(["java", f"-Xmx{heap}m", "-cp", class_path, timer, *arguments], os.environ)
    return [[float(field) for field in line.split()] for line in output.splitlines()], megabytes


def _measure(arguments, environment):
    """GNU time stands between, since a direct child would inherit this process's peak memory."""
    with tempfile.NamedTemporaryFile("r") as figures:
        timed = ["time", "-f", "%e %M", "-o", figures.name, *map(str, arguments)]
        done = subprocess.run(timed, env=environment, stdout=subprocess.PIPE, text=True, check=True)
        seconds, kilobytes = figures.read().split()
    return done.stdout, float(seconds), int(kilobytes) / 1024
