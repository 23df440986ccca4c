/** Serves a local page on which a theme is edited, and solves it as it changes. */
@NullMarked
package dev.hueproof.processor.studio;

import org.jspecify.annotations.NullMarked;
