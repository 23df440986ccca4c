/** Works out what a recipe paints, and states it to the proof. */
@NullMarked
package dev.hueproof.engine.recipe;

import org.jspecify.annotations.NullMarked;
