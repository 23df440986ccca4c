/** Lets a token ask its theme about a change to a slot. Not exported. */
@NullMarked
package dev.hueproof.token.judge;

import org.jspecify.annotations.NullMarked;
