/** Compares two builds by the files that they shipped. It never solves a theme. */
@NullMarked
package dev.hueproof.processor.diff;

import org.jspecify.annotations.NullMarked;
