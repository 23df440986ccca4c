/** The entry point of the command line. The processor never loads it. */
@NullMarked
package dev.hueproof.processor.cli;

import org.jspecify.annotations.NullMarked;
