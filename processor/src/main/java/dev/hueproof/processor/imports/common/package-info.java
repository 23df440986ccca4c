/** What the readers of every kind of token file share. */
@NullMarked
package dev.hueproof.processor.imports.common;

import org.jspecify.annotations.NullMarked;
