/** What a command answers: text for people or JSON, and an exit code. */
@NullMarked
package dev.hueproof.processor.cli.terminal;

import org.jspecify.annotations.NullMarked;
