/** Reads JavaFX's looked-up colours and FlatLaf's properties. */
@NullMarked
package dev.hueproof.processor.imports.desktop;

import org.jspecify.annotations.NullMarked;
