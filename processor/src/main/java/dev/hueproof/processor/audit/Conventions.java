package dev.hueproof.processor.audit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The naming conventions in {@code conventions.txt}. Each name there is a regular expression for a
 * whole name in kebab-case. After a foreground, {@code $1} stands for what its first group matched.
 *
 * <dl>
 *   <dt>{@code system TITLE: NAME...}
 *   <dd>The lines below apply only to a file that has all these names, after any one prefix. The
 *       lines leave that prefix out. Those below {@code general} apply to every file.
 *   <dt>{@code page NAME}
 *   <dd>What lies behind a translucent background.
 *   <dt>{@code text FOREGROUND on NAME [or NAME]... [if NAME | unless NAME]}
 *   <dd>It stands on every colour that matches the first name to match any. {@code ui} is the same
 *       for what is not text.
 *   <dt>{@code exempt NAME}, {@code unknown NAME}, {@code other NAME}
 *   <dd>It needs no contrast; its name does not say what it stands on; it is no foreground.
 * </dl>
 *
 * <p>The first line that gives an answer for a name decides.
 */
final class Conventions {
  /** What a line says of a name. */
  enum Role {
    TEXT,
    UI,
    EXEMPT,
    UNKNOWN,
    OTHER
  }

  /** One line about foregrounds. A condition that it does not have is empty. */
  record Line(
      Role role, Pattern foreground, List<String> backgrounds, String needs, String unless) {}

  /** The lines of one design system. The general ones have no signature. */
  record Section(List<String> signature, List<String> pages, List<Line> lines) {}

  private static final Pattern LINE =
      Pattern.compile(
          "(\\w+) (\\S+)(?: on (\\S+(?: or \\S+)*))?(?: if (\\S+))?(?: unless (\\S+))?");

  static final List<Section> ALL = parse(text());

  private Conventions() {}

  private static List<Section> parse(String text) {
    List<Section> sections = new ArrayList<>();
    for (String line : text.lines().filter(each -> each.matches("[^#].*")).toList()) {
      if (line.equals("general") || line.startsWith("system ")) {
        List<String> signature =
            line.equals("general") ? List.of() : List.of(line.split(": ", 2)[1].split(" ", -1));
        sections.add(new Section(signature, new ArrayList<>(), new ArrayList<>()));
      } else if (line.startsWith("page ")) {
        sections.get(sections.size() - 1).pages.add(line.substring("page ".length()));
      } else {
        sections.get(sections.size() - 1).lines.add(line(line));
      }
    }
    return List.copyOf(sections);
  }

  private static Line line(String text) {
    Matcher parts = LINE.matcher(text);
    if (!parts.matches()) {
      throw new IllegalStateException("not a convention: " + text);
    }
    return new Line(
        Role.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
        Pattern.compile(parts.group(2)),
        parts.group(3) == null ? List.of() : List.of(parts.group(3).split(" or ", -1)),
        Objects.toString(parts.group(4), ""),
        Objects.toString(parts.group(5), ""));
  }

  private static String text() {
    try (InputStream in = Conventions.class.getResourceAsStream("conventions.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
