package dev.hueproof.processor.inspect;

import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.LineIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces {@code oklch()} and {@code color-mix()} in a stylesheet by hex, and nothing else. */
public final class Hexifier {
  private static final String NAME_PART = "[\\w\\-\\x{80}-\\x{10ffff}]";

  /** Also matches feature tests, to skip them: written in hex, they would test nothing. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?i)@(?:supports|import)\\b[^{;]*+|(?<!" + NAME_PART + ")(oklch|color-mix)\\(");

  private static final Pattern GLUES = Pattern.compile(NAME_PART + "|\\\\");
  private static final Pattern COMMAS = Pattern.compile("(?i)oklch\\([^()]*,");

  /** Finds a mix with a {@code none} channel, which is not supported except for a grey's hue. */
  private static final Pattern MISSING_CHANNEL =
      Pattern.compile("(?is)color-mix\\(.*(?<!\\s0\\s)\\bnone\\b.*");

  /** What becomes of a colour outside sRGB. */
  public enum GamutMapping {
    /** Each channel is clamped, as browsers do on an sRGB screen. */
    CLIP,
    /** Chroma is lowered as CSS Color 4 specifies, and as the compiler does. */
    FIT
  }

  /** A call that was replaced. */
  public record Replaced(int line, String call, Rgba color, boolean inGamut) {}

  /** A call that could not be replaced. */
  public record Unresolved(int line, String call, String reason) {}

  /** The new text, and what was done to get it. */
  public record Hexified(String text, List<Replaced> replaced, List<Unresolved> unresolved) {}

  private final NavigableMap<Integer, CssDeclaration> byStart = new TreeMap<>();
  private final ConstantVariables variables;

  private Hexifier(List<CssDeclaration> declarations) {
    declarations.forEach(each -> byStart.put(each.start(), each));
    variables = new ConstantVariables(declarations);
  }

  /**
   * Rewrites a stylesheet.
   *
   * @throws dev.hueproof.processor.files.BadFileException if it is not CSS
   */
  public static Hexified rewrite(String name, String text, GamutMapping mapping) {
    Hexifier hexifier = new Hexifier(CssParser.parse(name, text));
    String code = CssMask.of(text, false);
    LineIndex lines = new LineIndex(text);
    List<Replaced> replaced = new ArrayList<>();
    List<Unresolved> unresolved = new ArrayList<>();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    Matcher found = CALL.matcher(code);
    // A call that cannot be replaced may hold others that can, so search inside it.
    for (int from = 0; found.find(from); from = Math.max(found.end(), copied)) {
      if (found.group(1) == null) {
        continue;
      }
      int line = lines.at(found.start());
      String call = found.group();
      try {
        int end = ConstantVariables.endOfCall(code, found.end());
        call = code.substring(found.start(), end).replaceAll("\\s+", " ");
        ColorMix.Unfitted exact = hexifier.evaluate(call, found.start());
        Rgba color =
            mapping == GamutMapping.FIT
                ? exact.toRgba()
                : exact.color().clip().withAlpha(exact.alpha());
        out.append(text, copied, found.start()).append(color.hex());
        // In minified CSS a gradient stop may follow directly, and would become part of the hex.
        out.append(GLUES.matcher(text).region(end, text.length()).lookingAt() ? " " : "");
        copied = end;
        replaced.add(new Replaced(line, call, color, isShown(exact.color())));
      } catch (IllegalArgumentException e) {
        String reason =
            String.valueOf(e.getMessage()).replace('"' + call + "\" is not a colour: ", "");
        unresolved.add(new Unresolved(line, call, reason));
      }
    }
    return new Hexified(out.append(text, copied, text.length()).toString(), replaced, unresolved);
  }

  /** Whether sRGB has the colour, give or take the rounding of the digits it was written with. */
  public static boolean isShown(Oklch color) {
    return color.clip().toOklab().distanceTo(color.toOklab()) < 0.004 || color.inGamut();
  }

  private ColorMix.Unfitted evaluate(String call, int offset) {
    Map.Entry<Integer, CssDeclaration> around = byStart.floorEntry(offset);
    if (around == null || around.getValue().end() <= offset) {
      throw new IllegalArgumentException("it is not in the value of a declaration");
    }
    String literal = variables.expand(call, around.getValue().context());
    if (COMMAS.matcher(literal).find()) {
      throw new IllegalArgumentException("browsers ignore oklch() with commas");
    }
    if (MISSING_CHANNEL.matcher(literal).matches()) {
      throw new IllegalArgumentException("a colour of the mix has a channel of none");
    }
    return ColorMix.parse(literal);
  }
}
