/** Finds the 8-bit colour on a ramp that has the contrast that a token needs. Not public API. */
@NullMarked
package dev.hueproof.engine.search;

import org.jspecify.annotations.NullMarked;
