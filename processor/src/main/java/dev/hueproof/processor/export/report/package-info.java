/** Writes what describes a theme and its proof: the style guide and the contrast file. */
@NullMarked
package dev.hueproof.processor.export.report;

import org.jspecify.annotations.NullMarked;
