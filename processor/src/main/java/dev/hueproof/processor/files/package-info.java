/** Finds and decodes the files that users bring. */
@NullMarked
package dev.hueproof.processor.files;

import org.jspecify.annotations.NullMarked;
