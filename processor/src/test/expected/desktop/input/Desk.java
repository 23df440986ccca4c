package app;

import dev.hueproof.annotation.*;
import dev.hueproof.preset.StandardTheme;

/** These formats write a long file for each mode, so the theme keeps only one. */
@Theme(modes = "dark")
@Export({Format.FLATLAF, Format.JAVAFX, Format.ATLANTAFX})
public interface Desk extends StandardTheme {}
