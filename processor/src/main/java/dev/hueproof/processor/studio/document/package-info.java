/** A theme as the studio holds it: read from Java source, edited as a draft, and solved. */
@NullMarked
package dev.hueproof.processor.studio.document;

import org.jspecify.annotations.NullMarked;
