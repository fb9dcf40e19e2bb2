// The adapter protocol of crtc-conform, for a core in JavaScript. MIT or Apache-2.0.
//
// Pass serve() an Adapter. While it serves, console.log() goes to standard error.
import { createInterface } from "node:readline";

/**
 * A read returns null when nothing drives the bus.
 * @typedef {object} Adapter
 * @property {(part: string) => string | null} start Makes a fresh chip and returns its signals,
 *   from "ma ra de hsync vsync cursor read status lpen res phi2 mode colour", or null for a part
 *   that is not modelled.
 * @property {() => number} tick Runs one character clock, and returns word() of the pins.
 * @property {(rs: number, value: number) => void} [write] rs is 0 for the address register.
 * @property {(rs: number) => number | null} [read] "status" is rs 0, and "read" is rs 1.
 * @property {(level: number) => void} [lightPen] For "lpen".
 * @property {(held: number) => void} [reset] For "res".
 * @property {(name: string) => number | null} [probe] For "phi2", "mode" and "colour".
 * @property {(port: number, value: number) => void} [writePort] A board's write.
 * @property {(port: number) => number | null} [readPort] A board's read.
 */

/** @typedef {boolean | number} Level */

/**
 * The pins during one clock, in the protocol's layout.
 * @param {{ma?: number, ra?: number, de?: Level, hsync?: Level, vsync?: Level, cursor?: Level}} pins
 * @returns {number}
 */
export function word({ ma = 0, ra = 0, de, hsync, vsync, cursor }) {
  const levels = (de ? 1 : 0) | (hsync ? 2 : 0) | (vsync ? 4 : 0) | (cursor ? 8 : 0);
  return (ma & 0x3fff) | ((ra & 0x1f) << 16) | (levels << 24);
}

/** @type {(value: number | null) => string} */
const reading = (value) => (value === null ? "--" : value.toString(16).padStart(2, "0"));

/** @type {(adapter: Adapter, line: string) => string | undefined} */
function answer(adapter, line) {
  const [kind, first = "", second = ""] = line.trim().split(/\s+/);
  const [a, b] = [parseInt(first, 16), parseInt(second, 16)];
  if (kind === "new") {
    const signals = adapter.start(first);
    return signals === null ? "no" : `ok ${signals}`;
  }
  if (kind === "c") return Array.from({ length: Number(first) }, () => adapter.tick().toString(16)).join(" ");
  if ((kind === "s" || kind === "r") && adapter.read) return reading(adapter.read(kind === "r" ? 1 : 0));
  if (kind === "in" && adapter.readPort) return reading(adapter.readPort(a));
  if (kind === "p" && adapter.probe) return reading(adapter.probe(first));
  if ((kind === "a" || kind === "w") && adapter.write) adapter.write(kind === "w" ? 1 : 0, a);
  else if (kind === "out" && adapter.writePort) adapter.writePort(a, b);
  else if (kind === "lpen" && adapter.lightPen) adapter.lightPen(a);
  else if (kind === "res" && adapter.reset) adapter.reset(a);
  else throw new Error(`the adapter has no function for \`${line}\``);
  return undefined;
}

/**
 * Answers requests until the input ends.
 * @param {Adapter} adapter
 * @returns {void}
 */
export function serve(adapter) {
  console.log = console.error;
  createInterface({ input: process.stdin }).on("line", (line) => {
    const reply = answer(adapter, line);
    if (reply !== undefined) process.stdout.write(`${reply}\n`);
  });
}
