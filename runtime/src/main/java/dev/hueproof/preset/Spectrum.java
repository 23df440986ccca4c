package dev.hueproof.preset;

import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Scale;
import dev.hueproof.color.Rgba;

/**
 * The 31 hue scales that Radix Colors names, tuned to one to seven brand colours. Each brand colour
 * takes the place of its nearest hue, and the others shift in hue and vividness to go with them.
 * Extend this, alone or beside {@link StandardTheme}, and override {@link #brand}.
 */
public interface Spectrum {
  /** The start of each hue's value. A brand colour that repeats another counts once. */
  String TUNED = "spectrum({brand}, {brand2}, {brand3}, {brand4}, {brand5}, {brand6}, {brand7}, ";

  /** The main brand colour. */
  @Palette("#2563eb")
  Rgba brand();

  /** A further brand colour, if there is one. */
  @Palette("{brand}")
  Rgba brand2();

  /** A further brand colour, if there is one. */
  @Palette("{brand}")
  Rgba brand3();

  /** A further brand colour, if there is one. */
  @Palette("{brand}")
  Rgba brand4();

  /** A further brand colour, if there is one. */
  @Palette("{brand}")
  Rgba brand5();

  /** A further brand colour, if there is one. */
  @Palette("{brand}")
  Rgba brand6();

  /** A further brand colour, if there is one. */
  @Palette("{brand}")
  Rgba brand7();

  /** The gray scale. */
  @Palette(value = TUNED + "gray)", scale = Scale.RADIX)
  Rgba gray();

  /** The mauve scale. */
  @Palette(value = TUNED + "mauve)", scale = Scale.RADIX)
  Rgba mauve();

  /** The slate scale. */
  @Palette(value = TUNED + "slate)", scale = Scale.RADIX)
  Rgba slate();

  /** The sage scale. */
  @Palette(value = TUNED + "sage)", scale = Scale.RADIX)
  Rgba sage();

  /** The olive scale. */
  @Palette(value = TUNED + "olive)", scale = Scale.RADIX)
  Rgba olive();

  /** The sand scale. */
  @Palette(value = TUNED + "sand)", scale = Scale.RADIX)
  Rgba sand();

  /** The tomato scale. */
  @Palette(value = TUNED + "tomato)", scale = Scale.RADIX)
  Rgba tomato();

  /** The red scale. */
  @Palette(value = TUNED + "red)", scale = Scale.RADIX)
  Rgba red();

  /** The ruby scale. */
  @Palette(value = TUNED + "ruby)", scale = Scale.RADIX)
  Rgba ruby();

  /** The crimson scale. */
  @Palette(value = TUNED + "crimson)", scale = Scale.RADIX)
  Rgba crimson();

  /** The pink scale. */
  @Palette(value = TUNED + "pink)", scale = Scale.RADIX)
  Rgba pink();

  /** The plum scale. */
  @Palette(value = TUNED + "plum)", scale = Scale.RADIX)
  Rgba plum();

  /** The purple scale. */
  @Palette(value = TUNED + "purple)", scale = Scale.RADIX)
  Rgba purple();

  /** The violet scale. */
  @Palette(value = TUNED + "violet)", scale = Scale.RADIX)
  Rgba violet();

  /** The iris scale. */
  @Palette(value = TUNED + "iris)", scale = Scale.RADIX)
  Rgba iris();

  /** The indigo scale. */
  @Palette(value = TUNED + "indigo)", scale = Scale.RADIX)
  Rgba indigo();

  /** The blue scale. */
  @Palette(value = TUNED + "blue)", scale = Scale.RADIX)
  Rgba blue();

  /** The cyan scale. */
  @Palette(value = TUNED + "cyan)", scale = Scale.RADIX)
  Rgba cyan();

  /** The teal scale. */
  @Palette(value = TUNED + "teal)", scale = Scale.RADIX)
  Rgba teal();

  /** The jade scale. */
  @Palette(value = TUNED + "jade)", scale = Scale.RADIX)
  Rgba jade();

  /** The green scale. */
  @Palette(value = TUNED + "green)", scale = Scale.RADIX)
  Rgba green();

  /** The grass scale. */
  @Palette(value = TUNED + "grass)", scale = Scale.RADIX)
  Rgba grass();

  /** The bronze scale. */
  @Palette(value = TUNED + "bronze)", scale = Scale.RADIX)
  Rgba bronze();

  /** The gold scale. */
  @Palette(value = TUNED + "gold)", scale = Scale.RADIX)
  Rgba gold();

  /** The brown scale. */
  @Palette(value = TUNED + "brown)", scale = Scale.RADIX)
  Rgba brown();

  /** The orange scale. */
  @Palette(value = TUNED + "orange)", scale = Scale.RADIX)
  Rgba orange();

  /** The amber scale. */
  @Palette(value = TUNED + "amber)", scale = Scale.RADIX)
  Rgba amber();

  /** The yellow scale. */
  @Palette(value = TUNED + "yellow)", scale = Scale.RADIX)
  Rgba yellow();

  /** The lime scale. */
  @Palette(value = TUNED + "lime)", scale = Scale.RADIX)
  Rgba lime();

  /** The mint scale. */
  @Palette(value = TUNED + "mint)", scale = Scale.RADIX)
  Rgba mint();

  /** The sky scale. */
  @Palette(value = TUNED + "sky)", scale = Scale.RADIX)
  Rgba sky();
}
