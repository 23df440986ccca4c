package dev.hueproof.processor.export.roles;

import dev.hueproof.annotation.Usage;
import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a component library calls each role, read from a {@code .roles} file beside this class:
 *
 * <pre>
 * light: :root                    a setting; {@link RoleFormat} says which there are
 * $tone: error, success           a list
 * $role: danger, success
 * card = card                     a variable, and the role that it takes
 * ring = '0 0 0 2px {{link}}'     or a template
 * $tone = $role-text; text on card    with the variables that it is shown on, as text or ui
 * [sm,lg] = radius-[small,large]
 * ---                             what follows is a template for the end of the file
 * </pre>
 *
 * <p>A line repeats for each position in its {@code $} lists, and within that for each position in
 * its bracketed ones.
 *
 * @param values the template of each variable, in order
 */
record RoleTable(
    Map<String, String> settings, Map<String, String> values, List<Pairing> pairs, String trailer) {
  private static final Pattern SETTING = Pattern.compile("(\\$?[a-z-]+):(.*)");
  private static final Pattern ROW = Pattern.compile("(\\S+) = ([^;]+)(?:; (text|ui) on (.+))?");
  private static final Pattern NAMED_LIST = Pattern.compile("\\$[a-z]+");
  private static final Pattern INLINE_LIST = Pattern.compile("\\[([^]]*)]");
  private static final Pattern ONE_ROLE = Pattern.compile("\\{\\{([a-z0-9-]+)(\\|[a-z]+)?}}");

  /** Two variables, one of which the library shows on the other. */
  record Pairing(String foreground, String background, Usage usage) {}

  static RoleTable read(String name) {
    String text =
        ProvenTheme.read(
            Objects.requireNonNull(RoleTable.class.getResource(name + ".roles"), name));
    String[] parts = text.split("(?m)^---$", 2);
    Map<String, String> settings = new HashMap<>();
    Map<String, String> values = new LinkedHashMap<>();
    List<Pairing> pairs = new ArrayList<>();
    Function<MatchResult, String> named =
        list -> Objects.requireNonNull(settings.get(list.group()), list.group());
    for (String line : parts[0].lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      Matcher setting = SETTING.matcher(line);
      if (setting.matches()) {
        settings.put(setting.group(1), setting.group(2).strip());
      } else {
        repeat(line, NAMED_LIST, named).stream()
            .flatMap(each -> repeat(each, INLINE_LIST, list -> list.group(1)).stream())
            .forEach(row -> add(row, values, pairs));
      }
    }
    StringBuilder trailer = new StringBuilder();
    for (String line : parts.length == 1 ? List.<String>of() : parts[1].lines().toList()) {
      repeat(line, NAMED_LIST, named).forEach(each -> trailer.append(each).append('\n'));
    }
    return new RoleTable(settings, values, pairs, trailer.toString());
  }

  private static List<String> repeat(
      String line, Pattern list, Function<MatchResult, String> items) {
    Function<MatchResult, String[]> split = found -> items.apply(found).split(",", -1);
    int[] sizes =
        list.matcher(line).results().map(split).mapToInt(a -> a.length).distinct().toArray();
    if (sizes.length > 1) {
      throw new IllegalStateException("the lists differ in length: " + line);
    }
    return IntStream.range(0, sizes.length == 0 ? 1 : sizes[0])
        .mapToObj(i -> list.matcher(line).replaceAll(found -> split.apply(found)[i].strip()))
        .toList();
  }

  private static void add(String line, Map<String, String> values, List<Pairing> pairs) {
    Matcher row = ROW.matcher(line);
    if (!row.matches() || values.containsKey(row.group(1))) {
      throw new IllegalStateException("not the row of a new variable: " + line);
    }
    String value = row.group(2);
    values.put(
        row.group(1),
        value.startsWith("'") ? value.substring(1, value.length() - 1) : "{{" + value + "}}");
    if (row.group(3) != null) {
      Usage usage = Usage.valueOf(row.group(3).toUpperCase(Locale.ROOT));
      for (String background : row.group(4).split(" ", -1)) {
        pairs.add(new Pairing(row.group(1), background, usage));
      }
    }
  }

  /** Empty if the table has none of that name. */
  String setting(String name) {
    return settings.getOrDefault(name, "");
  }

  /** The role of a variable that is part of a pair. */
  String role(String variable) {
    Matcher role = ONE_ROLE.matcher(values.getOrDefault(variable, ""));
    if (!role.matches()) {
      throw new IllegalStateException(variable + " is paired, but is not one role");
    }
    return role.group(1);
  }
}
