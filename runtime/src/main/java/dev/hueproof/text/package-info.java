/** Splits and writes CSS text. Not public API. */
@NullMarked
package dev.hueproof.text;

import org.jspecify.annotations.NullMarked;
