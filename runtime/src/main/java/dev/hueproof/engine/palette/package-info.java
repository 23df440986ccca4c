/** Colour as a function of lightness, and the colours that go with a brand. Not public API. */
@NullMarked
package dev.hueproof.engine.palette;

import org.jspecify.annotations.NullMarked;
