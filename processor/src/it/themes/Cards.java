import dev.hueproof.annotation.Recipe;
import dev.hueproof.annotation.Theme;
import dev.hueproof.preset.StandardTheme;

@Theme
@Recipe(name = "card", when = "tone=plain", style = "background: {card}; color: {text}")
@Recipe(name = "card", when = "tone=brand", style = "background: {primary}; color: {onPrimary}")
@Recipe(name = "card", slot = "title", when = "tone=plain", style = "color: {primaryText}")
@Recipe(name = "card", slot = "title", when = "tone=brand", style = "color: {onPrimary}; order: 1")
@Recipe(name = "card", slot = "title", when = "state=hover", style = "z-index: 7")
interface Cards extends StandardTheme {}
