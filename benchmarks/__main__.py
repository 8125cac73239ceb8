"""Runs the benchmarks named, or all, and prints a Markdown table. A missed target makes the exit status 1."""

import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

from service.jobs.supervisor import ONE_THREAD


def families() -> list[str]:
    modules = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [module.stem for module in modules if "\ndef measure(" in module.read_text()]


def run(family: str) -> bool:
    is_met = True
    for item in import_module(f"benchmarks.{family}").measure():
        is_met &= item.is_met
        verdict = item.target + ("" if item.is_met else " **missed**")
        print(f"| {item.name} | {float(f'{item.value:.3g}'):g} {item.unit} | {verdict} | {item.detail} |", flush=True)
    return is_met


def main(names: list[str]) -> int:
    os.environ.update(ONE_THREAD)
    if len(names) == 1:
        return 0 if run(names[0]) else 1
    print("| Figure | Measured | Target | Behind it |\n|---|---|---|---|", flush=True)
    # A process for each, so that one's memory and imports do not count in the next.
    return max(subprocess.call([sys.executable, "-m", "benchmarks", name]) != 0 for name in names or families())


if __name__ == "__main__":
    sys.exit(int(main(sys.argv[1:])))
