package dev.hueproof.format;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.format.Template.Placeholder;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.theme.ActiveTheme;
import java.util.ArrayList;
import java.util.HashSet;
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
 * link-hover ?? link                 a role, and the one to take from a theme that lacks it
 * ink ~ link                         a colour of the format's own, to use like a role: the role,
 *                                    with as little black or white added as its pairs need
 * edge ~ link/40                     the same, but it starts at 40% opacity on the first surface,
 *                                    and gains as little opacity as its pairs need
 * ring ~ link, apart from edge       the same, but it goes on until it has 3:1 against a role or an
 *                                    earlier colour, or as near to that as the theme allows
 * ---                                the rest of the file is the format's template
 * </pre>
 *
 * <p>The word before {@code on} is the pair's {@link Usage}, in lower case. Either side of a pair
 * can be faded or literal, and a background can be a stack, with the nearest layer first:
 *
 * <pre>
 * on-primary; text on primary/90     at 90% opacity
 * #fff; ui on primary                a colour of the library's own
 * text; text on #0000000d&gt;card       a veil over a role
 * </pre>
 *
 * <p>These settings say how pairs are judged:
 *
 * <pre>
 * surfaces: page card                what a translucent background can lie on; the first is the
 *                                    window's own
 * waivers: honoured                  a pair whose foreground has a waiver may fall short
 * undeclared: measured               a pair that the theme does not declare counts if its ratio does
 * colors: opaque                     no role may be translucent
 * </pre>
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
 * @param fallbacks the role that stands in for each role that a theme may lack
 * @param adjusted how each colour of the format's own is found
 * @param template empty if the table has none
 */
public record RoleTable(
    Map<String, String> settings,
    Map<String, Template> variables,
    List<RolePair> pairs,
    Set<String> ownLineRoles,
    Map<String, String> fallbacks,
    Map<String, Adjustment> adjusted,
    Template template) {

  /**
   * Something that the format paints, in the names of roles.
   *
   * @param label the pair in the format's own names, such as {@code card-foreground on card}
   */
  public record RolePair(Claim claim, String label) {
    List<String> roles() {
      List<String> roles = new ArrayList<>();
      RoleLayers.role(claim.foreground()).ifPresent(roles::add);
      for (Layer layer : claim.backgrounds()) {
        RoleLayers.role(layer).ifPresent(roles::add);
      }
      return roles;
    }
  }

  /**
   * Where a colour of the format's own starts.
   *
   * @param apartFrom the colour that it should differ from, or empty
   */
  public record Adjustment(String role, double opacity, String apartFrom) {}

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
    Set<String> roles = new HashSet<>(ownLineRoles);
    pairs.forEach(pair -> roles.addAll(pair.roles()));
    roles.addAll(surfaces());
    for (Adjustment color : adjusted.values()) {
      roles.add(color.role());
      if (!color.apartFrom().isEmpty()) {
        roles.add(color.apartFrom());
      }
    }
    variables.values().forEach(value -> addRoles(value, roles));
    addRoles(template, roles);
    roles.removeAll(adjusted.keySet());
    return new TreeSet<>(roles);
  }

  /**
   * Checks a theme in the modes that the format writes. Every format calls this before it writes.
   *
   * <p>A pair that does not hold fails a compile. In a running application it is only logged, since
   * refusing the theme there would leave people with no window at all.
   *
   * @throws FormatException if a role is missing or has the wrong type, or a compile must fail
   */
  public void check(List<ActiveTheme> modes) {
    RoleTypes.require(roles(), this, modes.get(0));
    if (isBeingCompiled(modes.get(0))) {
      RoleProof.require(this, modes);
    } else if (!pairs.isEmpty()) {
      modes.forEach(mode -> warnOfShortfalls(new RoleClaims(this, mode), mode));
    }
  }

  /** Does {@link #check} and then {@link #valuesIn}, but finds the adjusted colours only once. */
  RoleValues checkedValuesIn(ActiveTheme mode) {
    if (isBeingCompiled(mode)) {
      check(List.of(mode));
      return valuesIn(mode);
    }
    RoleTypes.require(roles(), this, mode);
    RoleClaims claims = new RoleClaims(this, mode);
    warnOfShortfalls(claims, mode);
    return new RoleValues(mode, this, claims.adjustedColors());
  }

  /** An application's modes are those of its generated enum, and the compiler has the engine's. */
  private static boolean isBeingCompiled(ActiveTheme mode) {
    return mode.mode() instanceof SolvedMode;
  }

  private void warnOfShortfalls(RoleClaims claims, ActiveTheme mode) {
    Set<String> shortfalls = new TreeSet<>();
    for (RolePair pair : pairs) {
      claims
          .shortfall(pair)
          .ifPresent(
              measured ->
                  shortfalls.add(
                      RoleLayers.describe(pair.claim())
                          + " is "
                          + Contrast.format(measured.ratio())
                          + ":1"));
    }
    if (!shortfalls.isEmpty()) {
      System.getLogger("dev.hueproof")
          .log(
              System.Logger.Level.WARNING,
              "In "
                  + mode
                  + ", "
                  + String.join(", ", shortfalls)
                  + ". That is too little. Name this toolkit's format in @Export, and the compiler says what to change.");
    }
  }

  /** The values that this format's roles have in one mode, which has passed {@link #check}. */
  public RoleValues valuesIn(ActiveTheme mode) {
    return new RoleValues(
        mode, this, adjusted.isEmpty() ? Map.of() : new RoleClaims(this, mode).adjustedColors());
  }

  String roleOrFallback(String role, ActiveTheme mode) {
    String fallback = fallbacks.get(role);
    return fallback == null || mode.find(role).isPresent() ? role : roleOrFallback(fallback, mode);
  }

  List<String> surfaces() {
    String surfaces = setting("surfaces");
    return surfaces.isEmpty() ? List.of() : List.of(surfaces.split(" ", -1));
  }

  private static void addRoles(Template template, Set<String> roles) {
    for (Placeholder placeholder : template.placeholders()) {
      if (!placeholder.name().contains(".")) {
        roles.add(placeholder.name());
      }
    }
  }
}
