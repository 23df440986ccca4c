/** Writes the theme that imports a team's own token files and pins the pairs in them. */
@NullMarked
package dev.hueproof.processor.starter;

import org.jspecify.annotations.NullMarked;
