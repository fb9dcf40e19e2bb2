#!/usr/bin/env python3
"""Runs a folder of vectors on an adapter, as docs/vectors.md describes. Needs PyYAML.

    python3 run_vectors.py FOLDER -- ADAPTER...

It is strict: the adapter's fresh chip must stand at a frame's first clock, and every grade counts.
"""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

# Each signal's lowest bit in a word, and its mask.
PINS = {"ma": (0, 0x3FFF), "ra": (16, 31), "de": (24, 1), "hsync": (25, 1), "vsync": (26, 1), "cursor": (27, 1)}
READS = {"status": "s", "data": "r", "phi2": "p phi2", "mode": "p mode", "colour": "p colour"}
INPUTS = {"select": "a {:02X}", "data": "w {:02X}", "lpen": "lpen {}", "res": "res {}"}


class Adapter:
    def __init__(self, command: list[str]) -> None:
        self.child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def send(self, request: str) -> None:
        print(request, file=self.child.stdin, flush=True)

    def ask(self, request: str) -> list[str]:
        self.send(request)
        reply: str = self.child.stdout.readline() if self.child.stdout else ""
        if not reply.strip():
            raise EOFError(f"the adapter did not answer `{request}`")
        return reply.split()

    def clocks(self, count: int) -> list[int]:
        runs = (min(65536, count - done) for done in range(0, count, 65536))
        return [int(word, 16) for run in runs for word in self.ask(f"c {run}")]

    def write(self, registers: dict[str, int]) -> None:
        for number in sorted(int(name[1:]) for name in registers):
            self.send(f"a {number:02X}\nw {registers[f'r{number}']:02X}")


def cells(wave: str) -> Iterator[int | None]:
    for token in wave.split():
        body, _, times = token.partition("*")
        if set(body) <= set("#_."):
            yield from [{"#": 1, "_": 0}.get(level) for level in body] * int(times or 1)
        else:
            first, _, last = body.partition("..")
            yield from list(range(int(first, 0), int(last or first, 0) + 1)) * int(times or 1)


def mismatches(chip: Adapter, key: str, arg: Any) -> Iterator[str]:
    if key == "expect":
        waves = {pin: list(cells(arg[pin])) * arg.get("times", 1) for pin in PINS if pin in arg}
        words = chip.clocks(max(map(len, waves.values())))
        for pin, wave in waves.items():
            for clock, (want, word) in enumerate(zip(wave, words, strict=True)):
                if want not in (None, got := word >> PINS[pin][0] & PINS[pin][1]):
                    yield f"{pin} is {got} on clock {clock} of the step, not {want}"
    elif key in ("read", "in"):
        name = next(name for name in arg if name not in ("mask", "port"))
        if key == "read" and name not in READS:
            chip.send(f"a {int(name[1:]):02X}")
        reply = chip.ask(f"in {arg['port']:03X}" if key == "in" else READS.get(name, "r"))[0]
        mask = arg.get("mask", 0xFFFF)
        if mask and arg[name] != ("undriven" if reply == "--" else int(reply, 16) & mask):
            yield f"the reply {reply} does not match {arg}"
    elif key == "skip":
        chip.clocks(arg)
    elif key == "write":
        chip.write(arg)
    elif key == "out":
        chip.send(f"out {arg['port']:03X} {arg['value']:02X}")
    else:
        chip.send(INPUTS[key].format(arg))


def run(folder: Path, chip: Adapter) -> int:
    passed = failed = 0
    for path in sorted(folder.rglob("*.yaml")):
        vector = yaml.safe_load(path.read_bytes())
        if vector["format"] > 1:
            raise ValueError(f"{path}: format {vector['format']} is too new")
        given = vector.get("registers", {})
        numbers = [*range(16), 18, 19] if {"r18", "r19"} & set(given) else range(16)
        for part in vector["parts"]:
            if chip.ask(f"new {part}")[0] != "ok":
                continue
            chip.write({f"r{number}": given.get(f"r{number}", 0) for number in numbers})
            steps = ((n, key, step[key]) for n, step in enumerate(vector["steps"], 1) for key in step)
            fault = next((f"step {n}: {why}" for n, key, arg in steps for why in mismatches(chip, key, arg)), None)
            if fault:
                print(f"FAIL {vector.get('id', path.with_suffix(''))} on {part}: {fault}")
            passed, failed = passed + (not fault), failed + bool(fault)
    chip.child.communicate()
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0 if passed else 2


if __name__ == "__main__":
    try:
        if len(sys.argv) < 4 or sys.argv[2] != "--":
            raise ValueError("usage: run_vectors.py FOLDER -- ADAPTER...")
        sys.exit(run(Path(sys.argv[1]), Adapter(sys.argv[3:])))
    except (OSError, EOFError, ValueError, KeyError, TypeError, yaml.YAMLError) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
