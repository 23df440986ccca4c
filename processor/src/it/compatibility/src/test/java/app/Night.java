package app;

import dev.hueproof.annotation.Theme;
import dev.hueproof.preset.EditorTheme;

/** The preset for editors and terminals, whose roles the shop does not have. */
@Theme
interface Night extends EditorTheme {}
