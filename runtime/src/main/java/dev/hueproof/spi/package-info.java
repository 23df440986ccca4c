/** What a team implements to add to the compiler. */
@NullMarked
package dev.hueproof.spi;

import org.jspecify.annotations.NullMarked;
