import dev.hueproof.annotation.Export;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;

/** Two mid tones and a pale brand, exported for every web library that has controls. */
interface Libraries {
  @Theme
  @Export({Format.SHADCN, Format.NUXT_UI, Format.PRELINE, Format.RADIX, Format.RESHAPED, Format.PRIMEVUE, Format.TEMPLATICAL})
  interface Blue extends StandardTheme {
    @Override @Palette("#2f6bff") Rgba brand();
  }

  @Theme
  @Export({Format.SHADCN, Format.NUXT_UI, Format.PRELINE, Format.RADIX, Format.RESHAPED, Format.PRIMEVUE, Format.TEMPLATICAL})
  interface Yellow extends StandardTheme {
    @Override @Palette("#ffd400") Rgba brand();
  }

  @Theme
  @Export({Format.SHADCN, Format.NUXT_UI, Format.PRELINE, Format.RADIX, Format.RESHAPED, Format.PRIMEVUE, Format.TEMPLATICAL})
  interface Grey extends StandardTheme {
    @Override @Palette("#777777") Rgba brand();
  }
}
