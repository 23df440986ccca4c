/** Colour values and spaces, CSS parsing, gamut fitting and contrast. */
@NullMarked
package dev.hueproof.color;

import org.jspecify.annotations.NullMarked;
