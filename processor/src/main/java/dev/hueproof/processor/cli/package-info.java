/** The command line: arguments, files and output. The processor never loads it. */
@NullMarked
package dev.hueproof.processor.cli;

import org.jspecify.annotations.NullMarked;
