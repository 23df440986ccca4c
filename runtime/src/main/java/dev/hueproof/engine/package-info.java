/**
 * Solves a definition and proves the result. Knows nothing of compilers or files. Not public API.
 */
@NullMarked
package dev.hueproof.engine;

import org.jspecify.annotations.NullMarked;
