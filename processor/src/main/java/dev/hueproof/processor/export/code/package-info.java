/** Writes the tokens as source code for Android, Compose, Swift and TypeScript. */
@NullMarked
package dev.hueproof.processor.export.code;

import org.jspecify.annotations.NullMarked;
