/** A theme as its author wrote it: annotations as plain data. Not public API. */
@NullMarked
package dev.hueproof.model.source;

import org.jspecify.annotations.NullMarked;
