/** Formats that list the tokens of any theme in another language. */
@NullMarked
package dev.hueproof.processor.export.listing;

import org.jspecify.annotations.NullMarked;
