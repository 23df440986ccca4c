import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;

@Theme(aliases = true, prefix = "one")
@Mode(name = "night", background = "#000")
public interface Single {
  @Palette("white")
  Rgba größe();

  @Surface
  Rgba page();

  /** Equal to the palette colour, and so an alias of it. */
  @Content(on = "page", fit = Fit.EXTREME)
  Rgba text();
}
