package dev.hueproof.model.definition;

import dev.hueproof.color.Oklch;
import java.util.ArrayList;
import java.util.List;

/** A colour that a function picks by name, before it is tuned to a brand. */
public record NamedHue(String name, Oklch color) {
  /** Hues far enough apart to keep their meaning, at the lightness where each is most itself. */
  public static final List<NamedHue> STATUSES =
      table("success .53 .14 151, warning .81 .165 76, danger .56 .21 26, info .55 .16 250");

  /** The 31 hues that Radix Colors names, at about the lightness and chroma of their step 9. */
  public static final List<NamedHue> SPECTRUM =
      table(
          """
          gray .64 0 0, mauve .65 .019 293, slate .65 .016 278, sage .64 .01 172,
          olive .64 .012 137, sand .64 .01 107, tomato .63 .194 33, red .63 .193 23,
          ruby .63 .195 13, crimson .63 .213 1, pink .62 .208 346, plum .58 .188 322,
          purple .56 .183 306, violet .54 .179 288, iris .54 .184 278, indigo .54 .191 267,
          blue .65 .193 252, cyan .66 .122 222, teal .65 .114 182, jade .64 .115 171,
          green .64 .133 158, grass .65 .147 147, bronze .63 .046 44, gold .62 .049 78,
          brown .63 .078 61, orange .69 .191 45, amber .85 .157 84, yellow .92 .184 101,
          lime .89 .175 126, mint .87 .1 178, sky .86 .103 218
          """);

  /** Finds a name that is known to be in the table. */
  public static NamedHue in(List<NamedHue> table, String name) {
    return table.stream().filter(hue -> hue.name.equals(name)).findFirst().orElseThrow();
  }

  private static List<NamedHue> table(String text) {
    List<NamedHue> hues = new ArrayList<>();
    for (String row : text.split(",", -1)) {
      String[] cells = row.strip().split(" ", -1);
      Oklch color =
          new Oklch(
              Double.parseDouble(cells[1]),
              Double.parseDouble(cells[2]),
              Double.parseDouble(cells[3]));
      hues.add(new NamedHue(cells[0], color));
    }
    return List.copyOf(hues);
  }
}
