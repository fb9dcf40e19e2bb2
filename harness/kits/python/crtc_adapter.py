"""The adapter protocol of crtc-conform, for a core in Python. MIT or Apache-2.0.

Subclass Adapter and call serve(). While it serves, print() goes to standard error.
"""

import sys
from contextlib import redirect_stdout


def word(ma: int, ra: int, de: int, hsync: int, vsync: int, cursor: int = 0) -> int:
    """The pins during one clock, in the protocol's layout."""
    pins = bool(de) | bool(hsync) << 1 | bool(vsync) << 2 | bool(cursor) << 3
    return ma & 0x3FFF | (ra & 0x1F) << 16 | pins << 24


class Adapter:
    """Override start, write and tick, and the others for the signals that start names.

    A read returns None when nothing drives the bus.
    """

    def start(self, part: str) -> str | None:
        """Make a fresh chip and return its signals, or None for a part that is not modelled.

        The signals are "ma ra de hsync vsync cursor read status lpen res phi2 mode colour".
        """
        raise NotImplementedError

    def write(self, rs: int, value: int) -> None:
        """A bus write: rs is 0 for the address register, and 1 for data."""
        raise NotImplementedError

    def tick(self) -> int:
        """Run one character clock, and return word() of the pins during it."""
        raise NotImplementedError

    def read(self, rs: int) -> int | None:
        """A bus read: "status" is rs 0, and "read" is rs 1."""
        raise NotImplementedError

    def light_pen(self, level: int) -> None:
        """For "lpen"."""
        raise NotImplementedError

    def reset(self, held: int) -> None:
        """For "res"."""
        raise NotImplementedError

    def probe(self, name: str) -> int | None:
        """For "phi2", "mode" and "colour"."""
        raise NotImplementedError

    def write_port(self, port: int, value: int) -> None:
        """A board has this in place of write."""
        raise NotImplementedError

    def read_port(self, port: int) -> int | None:
        """A board has this in place of read."""
        raise NotImplementedError

    def serve(self) -> None:
        """Answer requests until the input ends."""
        replies = sys.stdout
        with redirect_stdout(sys.stderr):
            for line in sys.stdin:
                reply = self._answer(line.split())
                if reply is not None:
                    print(reply, file=replies, flush=True)

    def _answer(self, request: list[str]) -> str | None:
        match request:
            case ["new", part]:
                signals = self.start(part)
                return "no" if signals is None else f"ok {signals}"
            case ["c", clocks]:
                return " ".join([f"{self.tick():X}" for _ in range(int(clocks))])
            case ["s" | "r" as kind]:
                return _reading(self.read(int(kind == "r")))
            case ["in", port]:
                return _reading(self.read_port(int(port, 16)))
            case ["p", name]:
                return _reading(self.probe(name))
            case ["a" | "w" as kind, value]:
                self.write(int(kind == "w"), int(value, 16))
            case ["out", port, value]:
                self.write_port(int(port, 16), int(value, 16))
            case ["lpen", level]:
                self.light_pen(int(level))
            case ["res", held]:
                self.reset(int(held))
            case _:
                raise ValueError(f"not a request of the protocol: {request}")
        return None


def _reading(value: int | None) -> str:
    return "--" if value is None else f"{value:02X}"
