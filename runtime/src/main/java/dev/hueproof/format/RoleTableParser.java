package dev.hueproof.format;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.format.RoleTable.Adjustment;
import dev.hueproof.format.RoleTable.RolePair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the syntax that {@link RoleTable} describes. The files are Hueproof's own, so a mistake in
 * one is an {@link IllegalStateException}.
 */
final class RoleTableParser {
  private static final Pattern SETTING = Pattern.compile("(\\$?[a-z-]+):(.*)");
  private static final Pattern ROW =
      Pattern.compile(
          "(?<name>[^\\s;]+)(?: = (?<value>[^;]+))?(?:; (?<usage>[a-z_]+) on (?<backgrounds>.+))?");
  private static final Pattern FALLBACK = Pattern.compile("(\\S+) \\?\\? (\\S+)");
  private static final Pattern ADJUSTED =
      Pattern.compile("(\\S+) ~ ([^\\s/,]+)(?:/(\\d+))?(?:, apart from (\\S+))?");
  private static final Pattern NAMED_LIST = Pattern.compile("\\$[a-z]+");
  private static final Pattern BRACKETED_LIST = Pattern.compile("\\[([^]]*)]");

  private final Map<String, String> settings = new HashMap<>();
  private final Map<String, Template> variables = new LinkedHashMap<>();
  private final Set<String> ownLineRoles = new TreeSet<>();
  private final Map<String, String> fallbacks = new HashMap<>();
  private final Map<String, Adjustment> adjusted = new LinkedHashMap<>();

  /** The role of each variable whose value is one role. Only those can be part of a pair. */
  private final Map<String, String> roleOfVariable = new HashMap<>();

  /** Pairs are read last, because a row may name a variable that is declared further down. */
  private final List<Matcher> pairRows = new ArrayList<>();

  private RoleTableParser() {}

  /** A {@code template} setting names a resource in the package of {@code owner}. */
  static RoleTable parse(String text, Class<?> owner) {
    return new RoleTableParser().table(List.of(text.split("\n", -1)), owner);
  }

  private RoleTable table(List<String> lines, Class<?> owner) {
    int divider = lines.indexOf("---");
    for (String line : divider < 0 ? lines : lines.subList(0, divider)) {
      if (!line.isBlank() && !line.startsWith("# ")) {
        readLine(line);
      }
    }
    List<RolePair> pairs = new ArrayList<>();
    for (Matcher row : pairRows) {
      pairs.addAll(pairs(row));
    }
    String resource = settings.get("template");
    if (resource != null && divider >= 0) {
      throw new IllegalStateException("the table has a second template besides " + resource);
    }
    Template template =
        resource != null
            ? Template.read(owner, resource)
            : template(divider < 0 ? List.of() : lines.subList(divider + 1, lines.size()));
    return new RoleTable(settings, variables, pairs, ownLineRoles, fallbacks, adjusted, template);
  }

  private void readLine(String line) {
    Matcher setting = SETTING.matcher(line);
    if (line.indexOf(':') >= 0 && setting.matches()) {
      settings.put(setting.group(1), setting.group(2).strip());
      return;
    }
    for (String each : expandNamedLists(line)) {
      expand(each, '[', BRACKETED_LIST, list -> list.group(1)).forEach(this::readRow);
    }
  }

  private void readRow(String line) {
    Matcher fallback = FALLBACK.matcher(line);
    Matcher color = ADJUSTED.matcher(line);
    if (line.contains(" ?? ") && fallback.matches()) {
      fallbacks.put(fallback.group(1), fallback.group(2));
    } else if (line.contains(" ~ ") && color.matches()) {
      double opacity = color.group(3) == null ? 1 : Integer.parseInt(color.group(3)) / 100.0;
      String apartFrom = Objects.requireNonNullElse(color.group(4), "");
      adjusted.put(color.group(1), new Adjustment(color.group(2), opacity, apartFrom));
    } else {
      readRoleOrVariable(line);
    }
  }

  private void readRoleOrVariable(String line) {
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw new IllegalStateException("not a row of a role table: " + line);
    }
    String name = row.group("name");
    String value = row.group("value");
    if (value == null) {
      RoleLayers.role(RoleLayers.parse(name, role -> role)).ifPresent(ownLineRoles::add);
    } else if (variables.put(name, value(name, value)) != null) {
      throw new IllegalStateException("the variable " + name + " is declared twice");
    }
    if (row.group("usage") != null) {
      pairRows.add(row);
    }
  }

  /** A value in quotes is a template. Any other value is one placeholder without its braces. */
  private Template value(String variable, String value) {
    if (value.startsWith("'")) {
      return Template.of(value.substring(1, value.length() - 1));
    }
    Template template = Template.of("{{" + value + "}}");
    roleOfVariable.put(variable, template.placeholders().get(0).name());
    return template;
  }

  private List<RolePair> pairs(Matcher row) {
    UnaryOperator<String> roleOf = row.group("value") == null ? role -> role : this::roleOf;
    Usage usage = Usage.valueOf(row.group("usage").toUpperCase(Locale.ROOT));
    String foreground = row.group("name");
    Layer front = RoleLayers.parse(foreground, roleOf);
    List<RolePair> pairs = new ArrayList<>();
    for (String background : row.group("backgrounds").split(" ", -1)) {
      List<Layer> stack = new ArrayList<>();
      for (String layer : background.split(">", -1)) {
        stack.add(RoleLayers.parse(layer, roleOf));
      }
      Claim claim = new Claim(front, List.copyOf(stack), usage);
      pairs.add(new RolePair(claim, foreground + " on " + background.replace(">", " over ")));
    }
    return pairs;
  }

  private String roleOf(String variable) {
    String role = roleOfVariable.get(variable);
    if (role == null) {
      throw new IllegalStateException(variable + " is paired, but its value is not one role");
    }
    return role;
  }

  /** Only named lists repeat a line here, because CSS has its own use for brackets. */
  private Template template(List<String> lines) {
    List<String> expanded = new ArrayList<>();
    lines.forEach(line -> expanded.addAll(expandNamedLists(line)));
    return Template.of(String.join("\n", expanded));
  }

  private List<String> expandNamedLists(String line) {
    return expand(
        line,
        '$',
        NAMED_LIST,
        list -> Objects.requireNonNull(settings.get(list.group()), list.group()));
  }

  /** Repeats a line for each item of its lists. {@code items} gives a list's text, with commas. */
  private static List<String> expand(
      String line, char opening, Pattern list, Function<MatchResult, String> items) {
    // Here and above, a plain search comes first, since a pattern is slow in a new JVM.
    if (line.indexOf(opening) < 0) {
      return List.of(line);
    }
    Matcher found = list.matcher(line);
    List<StringBuilder> lines = new ArrayList<>();
    int done = 0;
    while (found.find()) {
      String[] each = items.apply(found).split(",", -1);
      if (!lines.isEmpty() && lines.size() != each.length) {
        throw new IllegalStateException("the lists differ in length: " + line);
      }
      for (int i = 0; i < each.length; i++) {
        if (i == lines.size()) {
          lines.add(new StringBuilder());
        }
        lines.get(i).append(line, done, found.start()).append(each[i].strip());
      }
      done = found.end();
    }
    List<String> expanded = new ArrayList<>();
    for (StringBuilder start : lines) {
      expanded.add(start.append(line.substring(done)).toString());
    }
    return lines.isEmpty() ? List.of(line) : expanded;
  }
}
