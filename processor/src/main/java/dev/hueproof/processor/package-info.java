/** The annotation processor: ties reading, solving and writing together. */
@NullMarked
package dev.hueproof.processor;

import org.jspecify.annotations.NullMarked;
