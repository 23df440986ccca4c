/** Checks colours where an application uses them. */
@NullMarked
package dev.hueproof.processor.uses;

import org.jspecify.annotations.NullMarked;
