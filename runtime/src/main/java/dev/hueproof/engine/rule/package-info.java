/** The rules that a solved theme must pass. Not public API. */
@NullMarked
package dev.hueproof.engine.rule;

import org.jspecify.annotations.NullMarked;
