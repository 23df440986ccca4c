/** Finds an edit that cures a failure of a draft. */
@NullMarked
package dev.hueproof.processor.studio.fix;

import org.jspecify.annotations.NullMarked;
