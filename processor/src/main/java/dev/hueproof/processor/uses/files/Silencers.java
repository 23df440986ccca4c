package dev.hueproof.processor.uses.files;

import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.files.LineIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments that silence findings, such as {@code hueproof-ignore: the logo}. */
final class Silencers {
  static final String MARK = "hueproof-ignore";

  private static final Pattern COMMENT =
      Pattern.compile("(?is)[\\s/*!]*+" + MARK + "(?![\\w-])[\\s:-]*+(.*)");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");

  private record Silencer(int firstLine, int lastLine, String reason) {}

  private final Map<String, List<Silencer>> byFile = new HashMap<>();

  /** Takes a comment that stands for these lines, if it is a silencer. */
  void add(String file, String comment, int firstLine, int lastLine) {
    Matcher found = COMMENT.matcher(comment);
    if (found.matches()) {
      String reason = found.group(1).replace("*/", "").strip();
      byFile
          .computeIfAbsent(file, any -> new ArrayList<>())
          .add(new Silencer(firstLine, lastLine, WORD.matcher(reason).find() ? reason : ""));
    }
  }

  /**
   * A comment after code stands for its line. Any other stands for the next rule or declaration.
   */
  void addFromCss(String file, String css) {
    if (!css.toLowerCase(Locale.ROOT).contains(MARK)) {
      return;
    }
    String code = CssMask.of(css, false);
    LineIndex lines = new LineIndex(css);
    for (int at = css.indexOf("/*"); at >= 0; ) {
      int end = code.charAt(at) == ' ' ? css.indexOf("*/", at + 2) : -1;
      if (end >= 0) {
        String before = code.substring(code.lastIndexOf('\n', at) + 1, at).strip();
        int last = before.isEmpty() || before.endsWith("{") ? endOfItem(code, end) : at;
        add(file, css.substring(at + 2, end), lines.at(at), lines.at(last));
      }
      at = css.indexOf("/*", Math.max(at, end) + 2);
    }
  }

  private static int endOfItem(String code, int from) {
    int depth = 0;
    for (int at = from; at < code.length(); at++) {
      char c = code.charAt(at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth <= 0 && (c == ';' || c == '}')) {
        return at;
      }
    }
    return code.length();
  }

  /** The reason given for a line: blank if its comment gives none, and empty without a comment. */
  Optional<String> reasonFor(String file, int line) {
    return byFile.getOrDefault(file, List.of()).stream()
        .filter(silencer -> silencer.firstLine() <= line && line <= silencer.lastLine())
        .map(Silencer::reason)
        .max(Comparator.comparing(reason -> !reason.isEmpty()));
  }
}
