/** Writes the style guide: a theme as data, in one page with the script that draws it. */
@NullMarked
package dev.hueproof.processor.report;

import org.jspecify.annotations.NullMarked;
