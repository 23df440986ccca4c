/**
 * Writes a theme in the formats that an application also needs at run time. Uses no toolkit class.
 */
@NullMarked
package dev.hueproof.format;

import org.jspecify.annotations.NullMarked;
