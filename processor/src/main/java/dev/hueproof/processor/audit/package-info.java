/** Finds the colour pairs of token files and stylesheets, and judges them without a theme. */
@NullMarked
package dev.hueproof.processor.audit;

import org.jspecify.annotations.NullMarked;
