package dev.hueproof.processor.inspect;

import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.files.LineIndex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Counts the px values of source files. */
public final class PixelSizeCounter {
  private static final Set<String> WITH_LINE_COMMENTS = Set.of("scss", "sass", "less", "styl");
  private static final Set<String> PLAIN_SHEETS = Set.of("css", "pcss");

  /** In these files sizes appear in strings and attributes, so those are counted too. */
  private static final Set<String> MARKUP_AND_SCRIPTS =
      Set.of(
          "html", "htm", "vue", "svelte", "astro", "js", "jsx", "mjs", "ts", "tsx", "fxml", "java");

  private static final Pattern QUERY =
      Pattern.compile("(?i)@(?:media|container|custom-media)\\b[^{;]{0,300}");

  /** Skips names such as {@code .mt-4px}. A negative size counts as the positive one. */
  private static final Pattern SIZE =
      Pattern.compile("(?i)(?<![\\w.#$-])-?(\\d{1,9}(?:\\.\\d{1,20})?|\\.\\d{1,20})px(?![\\w-])");

  /**
   * One value.
   *
   * @param places the file and line of each use outside a query
   * @param inQueries how often it is a breakpoint
   */
  public record PixelSize(BigDecimal px, List<String> places, int inQueries) {
    /** How often it is used outside a query. */
    public int uses() {
      return places.size();
    }
  }

  private final Map<BigDecimal, List<String>> places = new TreeMap<>();
  private final Map<BigDecimal, Integer> inQueries = new TreeMap<>();

  /** Whether a file of this name is worth counting when its folder is. */
  public static boolean reads(String name) {
    return !name.toLowerCase(Locale.ROOT).contains(".min.")
        && Stream.of(WITH_LINE_COMMENTS, PLAIN_SHEETS, MARKUP_AND_SCRIPTS)
            .anyMatch(kind -> kind.contains(extension(name)));
  }

  /** Counts a file, whose name tells its syntax. */
  public void add(String name, String text) {
    String extension = extension(name);
    boolean lineComments = WITH_LINE_COMMENTS.contains(extension);
    String code =
        lineComments || PLAIN_SHEETS.contains(extension) ? CssMask.of(text, lineComments) : text;
    BitSet queries = new BitSet();
    for (Matcher query = QUERY.matcher(code); query.find(); ) {
      // Without braces, a query ends with its line.
      boolean indented = extension.equals("sass") || extension.equals("styl");
      String prelude = indented ? query.group().split("[\r\n]", 2)[0] : query.group();
      queries.set(query.start(), query.start() + prelude.length());
      query.region(query.start() + prelude.length(), code.length());
    }
    LineIndex lines = new LineIndex(text);
    for (Matcher size = SIZE.matcher(code); size.find(); ) {
      BigDecimal px = new BigDecimal(size.group(1)).stripTrailingZeros();
      List<String> uses = places.computeIfAbsent(px, any -> new ArrayList<>());
      if (queries.get(size.start())) {
        inQueries.merge(px, 1, Integer::sum);
      } else {
        uses.add(name + ":" + lines.at(size.start()));
      }
    }
  }

  /** Smallest first. */
  public List<PixelSize> sizes() {
    return places.entrySet().stream()
        .map(
            each ->
                new PixelSize(
                    each.getKey(),
                    List.copyOf(each.getValue()),
                    inQueries.getOrDefault(each.getKey(), 0)))
        .toList();
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
