/** Writes a solved theme as Java. */
@NullMarked
package dev.hueproof.processor.generate;

import org.jspecify.annotations.NullMarked;
