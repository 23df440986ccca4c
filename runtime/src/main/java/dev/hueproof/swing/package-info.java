/** Themes Swing. Needs {@code java.desktop}; only {@code FlatLafTheme} needs FlatLaf. */
@NullMarked
package dev.hueproof.swing;

import org.jspecify.annotations.NullMarked;
