/** A theme whose attributes are checked and whose defaults are filled in. Not public API. */
@NullMarked
package dev.hueproof.model.definition;

import org.jspecify.annotations.NullMarked;
