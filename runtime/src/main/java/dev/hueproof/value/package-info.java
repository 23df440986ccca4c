/** The values of tokens that are not colours. Each prints as CSS. */
@NullMarked
package dev.hueproof.value;

import org.jspecify.annotations.NullMarked;
