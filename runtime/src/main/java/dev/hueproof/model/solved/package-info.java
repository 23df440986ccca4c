/** A theme whose tokens have their values, with what was measured of them. Not public API. */
@NullMarked
package dev.hueproof.model.solved;

import org.jspecify.annotations.NullMarked;
