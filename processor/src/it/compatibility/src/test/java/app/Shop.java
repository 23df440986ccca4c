package app;

import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Recipe;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** The preset with a recipe. */
@Theme(title = "The shop")
@Recipe(name = "button", defaults = "size=medium", style = "padding: {space-2}; font: {typeLabel}")
@Recipe(name = "button", when = "tone=main", style = "background: {primary}; color: {onPrimary}")
@Recipe(
    name = "button",
    when = {"tone=main", "state=hover"},
    style = "background: {primary-hover}")
@Recipe(
    name = "button",
    when = "tone=danger",
    style = "background: {dangerFill}; color: {onDanger}")
@Recipe(name = "button", when = "size=large", style = "padding: {space-4}")
@Recipe(name = "button", slot = "icon", style = "margin-inline-end: {space-1}")
interface Shop extends StandardTheme {
  @Override
  @Palette("#0f766e")
  Rgba brand();
}
