#!/usr/bin/env python3
"""Builds and runs every benchmark, and prints the table of docs/performance.md. For Linux and macOS.

Usage: benchmarks/run.py [YARDSTICK]

YARDSTICK is a Python script that prints the CPU seconds of a fixed piece of work, one "yard". Without it, and without
../shared/tools/yardstick.py beside the checkout, times are given in seconds only.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "examples/seismic-footing-calibration.yaml"
BENCHMARKS = ROOT / "benchmarks/target/benchmarks.jar"
OPTIONS = f"@{ROOT / 'app/jvm.options'}"
REPEATS = 5

Command = list[str | Path]


def output(command: Command) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, cwd=ROOT).stdout


def process(command: Command) -> tuple[float, float]:
    """The median CPU seconds, user and system, and the largest peak memory in MB."""
    seconds, megabytes = [], []
    for _ in range(REPEATS):
        with tempfile.TemporaryDirectory() as folder:
            child = subprocess.Popen([*command, "run", EXAMPLE, "--out", folder], stdout=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            sys.exit(f"{command} failed")
        seconds.append(usage.ru_utime + usage.ru_stime)
        megabytes.append(usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
    return statistics.median(seconds), max(megabytes)


def fields() -> dict[str, float]:
    """Seconds for 1,000 fields, by benchmark."""
    with tempfile.TemporaryDirectory() as folder:
        results = Path(folder) / "jmh.json"
        output(["java", OPTIONS, "-jar", BENCHMARKS, "FieldBenchmark", "-rf", "json", "-rff", results])
        runs = json.loads(results.read_text())
    return {run["benchmark"].rsplit(".", 1)[1]: 1000 * run["primaryMetric"]["score"] for run in runs}


def main() -> None:
    yardstick = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else ROOT.parent / "shared/tools/yardstick.py"
    if len(sys.argv) > 1 and not yardstick.is_file():
        sys.exit(f"There is no file {yardstick}")
    output(["mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"])
    yards: list[float] = []

    def measure_yard() -> None:
        if yardstick.is_file():
            yards.append(float(output([sys.executable, yardstick])))

    measure_yard()
    launcher = process([ROOT / "geobeta"])
    bare = process(["java", "-jar", ROOT / "app/target/geobeta.jar"])
    measure_yard()
    field = fields()
    measure_yard()
    cost = json.loads(output(["java", OPTIONS, "-cp", BENCHMARKS, "org.geobeta.benchmarks.EqualError"]))

    rows = [
        (f"The example through `./geobeta` ({launcher[1]:.0f} MB)", launcher[0]),
        (f"The example through plain `java -jar` ({bare[1]:.0f} MB)", bare[0]),
        ("1,000 fields by subdivision, θ = 5 m", field["subdivision"]),
        ("1,000 fields by subdivision, θ = 20 m by 1 m", field["subdivisionAnisotropic"]),
        ("1,000 fields by circulant embedding, θ = 5 m", field["circulant"]),
        (f"One p_f of {cost['pf']:.2g} by `fast`, to {cost['fast_error']:.2%}", cost["fast_seconds"]),
        (f"The same by 100,000 realisations, to {cost['simulation_error']:.0%}", cost["simulation_seconds"]),
    ]
    print("| Work | Seconds | Yards |\n|---|---|---|")
    for name, seconds in rows:
        print(f"| {name} | {seconds:.3g} | {f'{seconds / statistics.median(yards):.3g}' if yards else ''} |")
    ratio = cost["simulation_seconds"] / cost["fast_seconds"] * (cost["simulation_error"] / cost["fast_error"]) ** 2
    print(f"\nFor equal error, `fast` is {float(f'{ratio:.2g}'):,.0f} times cheaper than `simulation`.")
    if yards:
        print(f"A yard was {statistics.median(yards):.2f} s.")


if __name__ == "__main__":
    main()
