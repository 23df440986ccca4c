/** Writes a solved theme as a stylesheet. Not public API. */
@NullMarked
package dev.hueproof.css;

import org.jspecify.annotations.NullMarked;
