package app;

import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;

@Fragment(of = Kit.class)
public interface Sale {
  @Palette("#dc2626") Rgba brand();
}
