/** Immutable records: a theme as written, as understood and as solved. Not public API. */
@NullMarked
package dev.hueproof.model;

import org.jspecify.annotations.NullMarked;
