/** Reads annotated interfaces. The only package that looks at elements. */
@NullMarked
package dev.hueproof.processor.read;

import org.jspecify.annotations.NullMarked;
