"""The glue. Put your own core in place of example_core."""

from crtc_adapter import Adapter, word
from example_core import ExampleCore


class Glue(Adapter):
    def start(self, part: str) -> str | None:
        self.core = ExampleCore()
        return "ma ra de hsync vsync read" if part == "hd6845s" else None

    def write(self, rs: int, value: int) -> None:
        self.core.write(rs, value)

    def read(self, rs: int) -> int | None:
        return self.core.read() if rs else None

    def tick(self) -> int:
        ma, ra, de, hsync, vsync = self.core.tick()
        return word(ma, ra, de, hsync, vsync)


if __name__ == "__main__":
    Glue().serve()
