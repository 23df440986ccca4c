/** What generated code touches: typed tokens and modes. */
@NullMarked
package dev.hueproof.token;

import org.jspecify.annotations.NullMarked;
