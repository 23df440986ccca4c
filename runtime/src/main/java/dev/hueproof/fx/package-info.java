/** Themes for JavaFX, and an audit of a live scene. The application supplies JavaFX. */
@NullMarked
package dev.hueproof.fx;

import org.jspecify.annotations.NullMarked;
