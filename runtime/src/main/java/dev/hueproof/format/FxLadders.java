package dev.hueproof.format;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.format.RoleTable.RolePair;
import dev.hueproof.format.Template.Placeholder;
import dev.hueproof.text.CssText;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Writes the stops of JavaFX's {@code ladder()}, which picks a colour by the brightness of another.
 * Each colour of the theme gets a step so narrow that only its own brightness falls on it. So the
 * theme's backgrounds get their proven colours, and an application's get automatic ones.
 *
 * <pre>
 * {{ink.link}}          link on each background that the table pairs it with; else white or black
 * {{ink.a b}}           the same for two roles; the first wins where they share a background
 * {{hover.primary}}     primary-hover if -fx-base is primary; else -fx-base, a little lighter
 * {{press.primary}}     primary-press if -fx-base is primary; else -fx-base, a little darker
 * </pre>
 */
final class FxLadders {
  /** The brightness of white. JavaFX weighs the 8-bit channels by 30, 59 and 11. */
  private static final int WHITE = 100 * 255;

  /** Modena writes in white on colours up to this brightness. */
  private static final int LAST_DARK = 45 * 255;

  private final RoleTable table;
  private final RoleValues values;

  private FxLadders(RoleTable table, RoleValues values) {
    this.table = table;
    this.values = values;
  }

  /** Adds the stops that the table's template asks for. */
  static RoleValues addTo(RoleValues values, RoleTable table) {
    FxLadders ladders = new FxLadders(table, values);
    RoleValues all = values;
    for (Placeholder placeholder : table.template().placeholders()) {
      String name = placeholder.name();
      String roles = name.substring(name.indexOf('.') + 1);
      if (name.startsWith("ink.")) {
        all = all.with(name, ladders.ink(roles));
      } else if (name.startsWith("hover.")) {
        all = all.with(name, ladders.state(roles, "-hover", "derive(-fx-base, 10%)"));
      } else if (name.startsWith("press.")) {
        all = all.with(name, ladders.state(roles, "-press", "derive(-fx-base, -6%)"));
      }
    }
    return all;
  }

  private String ink(String roles) {
    SortedMap<Integer, String> steps = new TreeMap<>();
    for (String role : roles.split(" ", -1)) {
      for (RolePair pair : table.pairs()) {
        Claim claim = pair.claim();
        if (RoleLayers.role(claim.foreground()).filter(role::equals).isPresent()) {
          RoleLayers.role(claim.backgrounds().get(0))
              .ifPresent(back -> steps.putIfAbsent(brightness(back), color(role).hex()));
        }
      }
    }
    // A step here makes the change from white to black sharp.
    steps.putIfAbsent(LAST_DARK, "#fff");
    return stops(steps, brightness -> brightness <= LAST_DARK ? "#fff" : "#000");
  }

  private String state(String role, String suffix, String otherwise) {
    return stops(Map.of(brightness(role), color(role + suffix).hex()), any -> otherwise);
  }

  /** The steps must come in order of brightness. */
  private static String stops(Map<Integer, String> steps, IntFunction<String> otherwise) {
    StringJoiner stops = new StringJoiner(",\n    ", "\n    ", "");
    steps.forEach(
        (at, color) -> {
          StringJoiner step = new StringJoiner(", ");
          if (at > 0) {
            step.add(stop(otherwise.apply(at - 1), at - 0.5));
          }
          step.add(stop(color, at - 0.4)).add(stop(color, at + 0.4));
          if (at < WHITE) {
            step.add(stop(otherwise.apply(at + 1), at + 0.5));
          }
          stops.add(step.toString());
        });
    return stops.toString();
  }

  private static String stop(String color, double brightness) {
    return color + " " + CssText.number(Math.max(0, Math.min(WHITE, brightness)) / 255, 4) + "%";
  }

  private int brightness(String role) {
    Rgba color = color(role);
    return 30 * color.red() + 59 * color.green() + 11 * color.blue();
  }

  private Rgba color(String role) {
    return (Rgba) values.find(role).orElseThrow();
  }
}
