// The glue. Put your own core in place of example-core.mjs.
import { serve, word } from "./crtc-adapter.mjs";
import { ExampleCore } from "./example-core.mjs";

let core = new ExampleCore();

serve({
  start(part) {
    core = new ExampleCore();
    return part === "hd6845s" ? "ma ra de hsync vsync read" : null;
  },
  write: (rs, value) => core.write(rs, value),
  read: (rs) => (rs ? core.read() : null),
  tick: () => word(core.tick()),
});
