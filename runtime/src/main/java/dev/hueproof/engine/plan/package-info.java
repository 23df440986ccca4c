/**
 * Decides which tokens exist, what each sits on, and the order in which to solve them. Not public
 * API.
 */
@NullMarked
package dev.hueproof.engine.plan;

import org.jspecify.annotations.NullMarked;
