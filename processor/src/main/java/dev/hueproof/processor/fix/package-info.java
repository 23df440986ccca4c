/**
 * Finds edits that cure a theme's problems, by solving the theme again with each. The compiler
 * gives them as advice, and the studio as buttons.
 */
@NullMarked
package dev.hueproof.processor.fix;

import org.jspecify.annotations.NullMarked;
