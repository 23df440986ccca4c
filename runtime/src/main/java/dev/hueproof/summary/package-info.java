/** What a compiled theme knows of itself without reading its source or solving it again. */
@NullMarked
package dev.hueproof.summary;

import org.jspecify.annotations.NullMarked;
