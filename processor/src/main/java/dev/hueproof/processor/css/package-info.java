/** Parses stylesheets, keeping the place of everything. */
@NullMarked
package dev.hueproof.processor.css;

import org.jspecify.annotations.NullMarked;
