package dev.hueproof.summary;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.SolvedColor;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * The fields of a colour's line in a {@link ThemeSummary}, those that vary most first. A field that
 * is "by mode" has a word for each mode, or one word if they are all the same.
 */
final class SummaryFields {
  /** By mode, the WCAG ratio that it needs on each of its backgrounds. */
  static final int RATIO = 0;

  static final int METHOD = 1;

  /** The names of the tokens that it is declared on, between spaces. */
  static final int BACKGROUNDS = 2;

  /** By mode, the most demanding usage that its pairs serve. */
  static final int STRONGEST = 3;

  /** The usage that its pairs state. */
  static final int USAGE = 4;

  /** Not empty if its method has {@code @Content}. */
  static final int CONTENT = 5;

  /** By mode, the token for which it is only another name. */
  static final int STANDS_FOR = 6;

  /** By mode, the three colours of each {@link Paint} that it shows as, if it is translucent. */
  static final int LOOKS = 7;

  /** By mode, the APCA contrast that it needs. */
  static final int LC = 8;

  /** Not empty if its shortfalls are waived. */
  static final int WAIVED = 9;

  static final int COUNT = 10;

  private SummaryFields() {}

  /** Relies on a token's pairs having the same backgrounds and one requirement in each mode. */
  static String[] of(SolvedColor color) {
    SolvedToken token = color.token();
    String[] fields = new String[COUNT];
    Arrays.fill(fields, "");
    fields[METHOD] = color.method();
    fields[CONTENT] = color.isContent() ? "content" : "";
    fields[WAIVED] = token.waiver() == null ? "" : "waived";
    int modes = token.values().size();
    String[] standsFor = new String[modes];
    String[] looks = new String[modes];
    for (int mode = 0; mode < modes; mode++) {
      standsFor[mode] = color.standsFor(mode);
      looks[mode] = token.looks().isEmpty() ? "" : spell(color.looks(mode));
    }
    fields[STANDS_FOR] = byMode(standsFor);
    fields[LOOKS] = byMode(looks);
    if (!token.pairs().isEmpty()) {
      addPairs(color, modes, fields);
    }
    return fields;
  }

  private static void addPairs(SolvedColor color, int modes, String[] fields) {
    List<Pair> pairs = color.token().pairs();
    String[] backgrounds = new String[pairs.size() / modes];
    for (int i = 0; i < backgrounds.length; i++) {
      backgrounds[i] = pairs.get(i).background();
    }
    String[] ratios = new String[modes];
    String[] lcs = new String[modes];
    String[] strongest = new String[modes];
    for (int mode = 0; mode < modes; mode++) {
      Pair first = pairs.get(mode * backgrounds.length);
      ratios[mode] = spell(first.required().ratio());
      lcs[mode] = spell(first.required().lc());
      strongest[mode] = color.declared(first).strongest().name();
    }
    fields[BACKGROUNDS] = String.join(" ", backgrounds);
    fields[USAGE] = pairs.get(0).usage().name();
    fields[RATIO] = byMode(ratios);
    fields[LC] = byMode(lcs);
    fields[STRONGEST] = byMode(strongest);
  }

  private static String byMode(String[] words) {
    for (String word : words) {
      if (!word.equals(words[0])) {
        return String.join(" ", words);
      }
    }
    return words[0];
  }

  /** The word of one mode in a field that is by mode. */
  static String inMode(String field, int mode) {
    return field.indexOf(' ') < 0 ? field : field.split(" ", -1)[mode];
  }

  /**
   * Writes a number's bits, because JDKs print its decimals differently. With the last byte first,
   * a round number is short.
   */
  private static String spell(double number) {
    return Long.toHexString(Long.reverseBytes(Double.doubleToLongBits(number)));
  }

  static double number(String word) {
    return Double.longBitsToDouble(Long.reverseBytes(Long.parseUnsignedLong(word, 16)));
  }

  private static String spell(List<Paint> looks) {
    StringJoiner colors = new StringJoiner(",");
    for (Paint paint : looks) {
      for (Rgba color : List.of(paint.expected(), paint.darkest(), paint.lightest())) {
        colors.add(Integer.toHexString(color.argb()));
      }
    }
    return colors.toString();
  }

  static List<Paint> paints(String word) {
    String[] colors = word.split(",", -1);
    List<Paint> paints = new ArrayList<>();
    for (int i = 0; i < colors.length; i += 3) {
      paints.add(new Paint(color(colors[i]), color(colors[i + 1]), color(colors[i + 2])));
    }
    return paints;
  }

  private static Rgba color(String argb) {
    return Rgba.fromArgb(Integer.parseUnsignedInt(argb, 16));
  }
}
