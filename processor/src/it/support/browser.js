// Starts Chromium, and reads the colours that it computes.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Starts the browser that CHROMIUM names, or else the `chromium` on the path. */
export function browser(...flags) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", ...flags],
  });
}

/** Turns the browser's `rgb()` or `rgba()` into the hex that Hueproof writes. */
export function hex(computed) {
  const [r, g, b, a = 1] = computed.match(/[\d.]+/g).map(Number);
  const bytes = a === 1 ? [r, g, b] : [r, g, b, Math.round(a * 255)];
  return "#" + bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
