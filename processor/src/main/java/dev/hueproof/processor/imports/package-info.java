/** Reads token files and stylesheets as a theme's methods. */
@NullMarked
package dev.hueproof.processor.imports;

import org.jspecify.annotations.NullMarked;
