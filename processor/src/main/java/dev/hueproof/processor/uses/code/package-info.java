/** Checks the colours that Java code puts together, as a plugin of {@code javac}. */
@NullMarked
package dev.hueproof.processor.uses.code;

import org.jspecify.annotations.NullMarked;
