// What the scripts share. Pictures keep every colour: a palette of 256 would show tokens wrongly.
import { join } from "node:path";
import { browser } from "../../support/browser.js";
import { root } from "../../support/build.js";

/** The file of one of the docs' pictures. */
export const picture = (name) => join(root, "docs/images", `${name}.png`);

/** A browser that smooths text with greys, since coloured fringes suit only one kind of screen. */
export const camera = () => browser("--disable-lcd-text");
