/** Runs the JDK's compiler in memory, and watches the files that it read. */
@NullMarked
package dev.hueproof.processor.compile;

import org.jspecify.annotations.NullMarked;
