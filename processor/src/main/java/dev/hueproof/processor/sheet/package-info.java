/** Parses stylesheets, keeping the place of everything. */
@NullMarked
package dev.hueproof.processor.sheet;

import org.jspecify.annotations.NullMarked;
