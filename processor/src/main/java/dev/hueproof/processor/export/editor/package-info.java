/** Writes colour schemes for editors and terminals. */
@NullMarked
package dev.hueproof.processor.export.editor;

import org.jspecify.annotations.NullMarked;
