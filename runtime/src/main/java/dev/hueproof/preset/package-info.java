/** Complete themes to extend, written with the public annotations alone. */
@NullMarked
package dev.hueproof.preset;

import org.jspecify.annotations.NullMarked;
