/** Writes a solved theme as resource files. */
@NullMarked
package dev.hueproof.processor.export;

import org.jspecify.annotations.NullMarked;
