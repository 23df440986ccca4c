/** Checks a theme as written and turns it into a definition. Not public API. */
@NullMarked
package dev.hueproof.define;

import org.jspecify.annotations.NullMarked;
