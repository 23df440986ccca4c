/** What can be wrong with a theme, as values, and the words for it. Not public API. */
@NullMarked
package dev.hueproof.model.problem;

import org.jspecify.annotations.NullMarked;
