import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;

/** Over 10,000 tokens, each with a pair in both modes. */
@Theme
@Export(Format.REPORT)
@Interaction(name = "hover", contrast = 1.05)
@Interaction(name = "press", contrast = 1.1)
public interface Vast {
  @Palette("#2f6bff") Rgba blue();
  @Palette("#16a34a") Rgba green();
  @Palette("#dc2626") Rgba red();
  @Palette("#d97706") Rgba amber();
  @Palette("#7c3aed") Rgba violet();

  @Surface(contrast = {1, 1.03, 1.06, 1.09, 1.12, 1.15, 1.18})
  Rgba layer();

  @Container(on = "layer", color = {"blue", "green", "red", "amber", "violet"}, contrast = {1.1, 1.2, 1.3, 1.4, 1.5}, perParent = true)
  Rgba box();

  @Content(on = {"layer", "box"}, color = {"blue", "green", "red", "amber", "violet"}, contrast = {4.5, 5, 6, 7},
      interactions = {"hover", "press"}, perParent = true)
  Rgba ink();
}
