/** Writes a draft's edits into the Java source that the theme was read from. */
@NullMarked
package dev.hueproof.processor.studio.rewrite;

import org.jspecify.annotations.NullMarked;
