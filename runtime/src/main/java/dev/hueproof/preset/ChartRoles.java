package dev.hueproof.preset;

import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Distinct;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;

/** The chart colours of {@link StandardTheme}. */
@Distinct({"chart1", "chart2", "chart3", "chart4", "chart5", "chart6"})
interface ChartRoles {
  /** The first series of a chart. The six stay apart under colour blindness, whatever the page. */
  @Container(
      on = {"page", "card"},
      color = "light-dark(#2f6fed, #5b8ff9)",
      contrast = 3,
      lc = 30,
      usage = Usage.UI,
      fit = Fit.SOURCE)
  Rgba chart1();

  /** The second series. */
  @Container(
      on = {"page", "card"},
      color = "light-dark(#d9720c, #f5a142)",
      contrast = 3,
      lc = 30,
      usage = Usage.UI,
      fit = Fit.SOURCE,
      apartFrom = "chart1")
  Rgba chart2();

  /** The third series. */
  @Container(
      on = {"page", "card"},
      color = "light-dark(#0b9a8d, #6fe0cf)",
      contrast = 3,
      lc = 30,
      usage = Usage.UI,
      fit = Fit.SOURCE,
      apartFrom = {"chart1", "chart2"})
  Rgba chart3();

  /** The fourth series. */
  @Container(
      on = {"page", "card"},
      color = "light-dark(#a8174f, #e2557b)",
      contrast = 3,
      lc = 30,
      usage = Usage.UI,
      fit = Fit.SOURCE,
      apartFrom = {"chart1", "chart2", "chart3"})
  Rgba chart4();

  /** The fifth series. */
  @Container(
      on = {"page", "card"},
      color = "light-dark(#4a2a94, #d9c2ff)",
      contrast = 3,
      lc = 30,
      usage = Usage.UI,
      fit = Fit.SOURCE,
      apartFrom = {"chart1", "chart2", "chart3", "chart4"})
  Rgba chart5();

  /** The sixth series. */
  @Container(
      on = {"page", "card"},
      color = "light-dark(#4d5a12, #6f8a2a)",
      contrast = 3,
      lc = 30,
      usage = Usage.UI,
      fit = Fit.SOURCE,
      apartFrom = {"chart1", "chart2", "chart3", "chart4", "chart5"})
  Rgba chart6();
}
