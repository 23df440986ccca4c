/**
 * Themes in a running application: list them, solve them again for other colours, switch between
 * them.
 */
@NullMarked
package dev.hueproof.theme;

import org.jspecify.annotations.NullMarked;
