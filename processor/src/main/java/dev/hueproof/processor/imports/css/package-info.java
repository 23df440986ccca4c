/** Reads the custom properties of stylesheets as a browser would. */
@NullMarked
package dev.hueproof.processor.imports.css;

import org.jspecify.annotations.NullMarked;
