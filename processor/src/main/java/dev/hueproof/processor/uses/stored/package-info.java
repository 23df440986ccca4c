/** The record of a solved theme that its tokens class keeps for the check of Java code. */
@NullMarked
package dev.hueproof.processor.uses.stored;

import org.jspecify.annotations.NullMarked;
