package dev.hueproof.format;

import dev.hueproof.annotation.Usage;
import dev.hueproof.format.Template.Placeholder;
import dev.hueproof.theme.ActiveTheme;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a format takes from a theme: the roles that it needs, and which of them it paints on which.
 * A role is a token that a preset declares, such as {@code primary}. Every format that needs roles
 * has a table, in a {@code .roles} file with these kinds of line:
 *
 * <pre>
 * # ...                              a comment
 * preset: StandardTheme              the preset that declares the roles
 * template: modena.css               the resource that has the format's template
 * light: :root                       any other setting, which the format's class reads
 * card = card                        a variable of the format, and the role that it takes
 * ring = '0 0 0 2px {{link}}'        a variable whose value is a {@link Template}
 * fg = text; text on card popover    a variable, and the variables that it is painted on
 * on-cursor; text on cursor          a role, and the roles that it is painted on
 * border                             a role that the format needs, but that is in no pair
 * ---                                the rest of the file is the format's template
 * </pre>
 *
 * <p>The word before {@code on} is the pair's {@link Usage}, in lower case.
 *
 * <p>Lists save writing similar lines. A line is repeated once for each item of its lists, which
 * advance together and must be equally long. Named lists are expanded first, then bracketed ones:
 *
 * <pre>
 * $tone: error, success
 * $role: danger, success
 * $tone = $role-text                 error = danger-text, and success = success-text
 * [sm,lg] = radius-[small,large]     sm = radius-small, and lg = radius-large
 * </pre>
 *
 * @param variables the value of each variable, in the order of the file
 * @param ownLineRoles the roles that have a line of their own, without a variable
 * @param template empty if the table has none
 */
public record RoleTable(
    Map<String, String> settings,
    Map<String, Template> variables,
    List<RolePair> pairs,
    Set<String> ownLineRoles,
    Template template) {

  /**
   * Two roles, one of which the format paints on the other.
   *
   * @param label the pair in the format's own names, such as {@code card-foreground on card}
   */
  public record RolePair(String foreground, String background, Usage usage, String label) {}

  /** Reads {@code name.roles} from the package of {@code owner}. */
  public static RoleTable read(Class<?> owner, String name) {
    return RoleTableParser.parse(Template.text(owner, name + ".roles"), owner);
  }

  /** The value of a setting, or the empty string if the table does not have it. */
  public String setting(String name) {
    return settings.getOrDefault(name, "");
  }

  /** Every role that the table or its template names, in alphabetical order. */
  public Set<String> roles() {
    Set<String> roles = new TreeSet<>(ownLineRoles);
    pairs.forEach(pair -> roles.add(pair.background()));
    variables.values().forEach(value -> addRoles(value, roles));
    addRoles(template, roles);
    return roles;
  }

  /** The values that this format's roles have in one mode of a theme. */
  public RoleValues valuesIn(ActiveTheme mode) {
    return new RoleValues(mode, setting("preset"));
  }

  private static void addRoles(Template template, Set<String> roles) {
    for (Placeholder placeholder : template.placeholders()) {
      if (!placeholder.name().contains(".")) {
        roles.add(placeholder.name());
      }
    }
  }
}
