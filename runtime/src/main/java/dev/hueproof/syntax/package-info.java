/** Reads typed values from CSS syntax. Not public API. */
@NullMarked
package dev.hueproof.syntax;

import org.jspecify.annotations.NullMarked;
