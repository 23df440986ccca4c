/** The annotations that describe a theme. Start at {@link dev.hueproof.annotation.Theme}. */
@NullMarked
package dev.hueproof.annotation;

import org.jspecify.annotations.NullMarked;
