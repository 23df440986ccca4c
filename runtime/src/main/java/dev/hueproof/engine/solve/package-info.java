/** Gives each kind of method its tokens' values. Not public API. */
@NullMarked
package dev.hueproof.engine.solve;

import org.jspecify.annotations.NullMarked;
