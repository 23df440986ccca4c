package app;

import dev.hueproof.annotation.*;
import dev.hueproof.preset.StandardTheme;

/** The standard roles in all four modes, under the names of each component library. */
@Theme
@Export({
  Format.VAADIN, Format.AURA, Format.SHADCN, Format.PRELINE, Format.RADIX, Format.NUXT_UI,
  Format.PRIMEVUE, Format.RESHAPED, Format.EVA, Format.TEMPLATICAL, Format.BOOTSTRAP
})
public interface Shop extends StandardTheme {}
