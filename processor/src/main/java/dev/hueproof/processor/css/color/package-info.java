/** Works out CSS's colour expressions: mixes, relative colours, and arithmetic in channels. */
@NullMarked
package dev.hueproof.processor.css.color;

import org.jspecify.annotations.NullMarked;
