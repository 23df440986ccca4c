/** Measures final colours on each other. It uses none of the search's code. Not public API. */
@NullMarked
package dev.hueproof.engine.proof;

import org.jspecify.annotations.NullMarked;
