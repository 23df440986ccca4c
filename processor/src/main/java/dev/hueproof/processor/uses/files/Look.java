package dev.hueproof.processor.uses.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The declarations that reach one element, and the one that wins for each property. */
final class Look {
  /** The properties with which a painted pair is not simply the colour on the background colour. */
  private static final Map<String, Pattern> OBSTACLES = obstacles();

  /** The properties that bear on the look of text. */
  static final Set<String> PROPERTIES =
      Stream.concat(
              OBSTACLES.keySet().stream(),
              Stream.of(
                  Setting.COLOR,
                  Setting.BACKGROUND,
                  "background-image",
                  "fill",
                  "font-size",
                  "font-weight",
                  "content",
                  "position"))
          .collect(Collectors.toUnmodifiableSet());

  /** The specificity of what a browser or a toolkit sets. */
  static final int BUILT_IN = -1;

  /** The specificity of a {@code style} attribute. */
  static final int INLINE = Integer.MAX_VALUE;

  private static final Comparator<Entry> CASCADE =
      Comparator.<Entry, Boolean>comparing(entry -> entry.setting().important())
          .thenComparingInt(Entry::specificity)
          .thenComparingInt(Entry::order);

  private record Entry(Setting setting, int specificity, int order, String layer) {}

  private final Map<String, List<Entry>> entries = new HashMap<>();

  private static Map<String, Pattern> obstacles() {
    Map<String, Pattern> obstacles = new TreeMap<>();
    Pattern set = Pattern.compile("(?i)^(?!(?:none|normal|initial|unset|null|0)$)");
    Stream.of(
            "text-shadow",
            "filter",
            "mix-blend-mode",
            "blend-mode",
            "-webkit-text-fill-color",
            "-webkit-text-stroke")
        .forEach(property -> obstacles.put(property, set));
    Map.ofEntries(
            Map.entry("all", ""),
            Map.entry("opacity", "^(?!(?:1|1\\.0|100%)$)"),
            Map.entry("display", "none"),
            Map.entry("visibility", "hidden|collapse"),
            Map.entry("content-display", "graphic.only"),
            Map.entry("cursor", "not-allowed"),
            Map.entry("clip", "rect"),
            Map.entry("text-indent", "^-\\d{3}|100%"),
            Map.entry("background-clip", "text"),
            Map.entry("-webkit-background-clip", "text"),
            Map.entry("background-insets", "(?<![\\d.])(?:[5-9]|\\d\\d)|em"),
            Map.entry("box-shadow", "^(?=.*inset).*(?:\\d\\dpx|\\dr?em|\\dv)"))
        .forEach((property, value) -> obstacles.put(property, Pattern.compile("(?i)" + value)));
    return obstacles;
  }

  void add(Setting setting, int specificity, int order, String layer) {
    entries
        .computeIfAbsent(setting.property(), any -> new ArrayList<>())
        .add(new Entry(setting, specificity, order, layer));
  }

  void add(Rule rule) {
    rule.settings()
        .forEach(
            setting ->
                add(setting, rule.selector().specificity(), rule.order(), rule.scope().layer()));
  }

  /** Adds a rule that may or may not apply. Where it would win, the value is unknown. */
  void addUncertain(Rule rule) {
    for (Setting setting : rule.settings()) {
      Pattern obstacle = OBSTACLES.get(setting.property());
      if (obstacle == null || obstacle.matcher(setting.value()).find()) {
        Setting doubt =
            obstacle == null ? setting.as(setting.property(), Setting.UNKNOWN) : setting;
        add(doubt, rule.selector().specificity(), rule.order(), rule.scope().layer());
      }
    }
  }

  /** The winner. Its value is unknown if that depends on the order of files or of layers. */
  Optional<Setting> get(String property) {
    Entry best = null;
    List<Entry> rivals = entries.getOrDefault(property, List.of());
    for (Entry entry : rivals) {
      best = best == null || CASCADE.compare(entry, best) >= 0 ? entry : best;
    }
    if (best == null) {
      return Optional.empty();
    }
    for (Entry rival : rivals) {
      if (!rival.setting().is(best.setting().value()) && mayBeat(rival, best)) {
        return Optional.of(best.setting().as(property, Setting.UNKNOWN));
      }
    }
    return Optional.of(best.setting());
  }

  private static boolean mayBeat(Entry rival, Entry best) {
    if (rival.setting().important() != best.setting().important()
        || rival.specificity() == BUILT_IN
        || best.specificity() == INLINE) {
      return false;
    }
    if (!rival.layer().equals(best.layer())) {
      return best.setting().important()
          || !(best.layer().isEmpty() || rival.layer().equals("base"));
    }
    return rival.specificity() == best.specificity()
        && !rival.setting().file().equals(best.setting().file());
  }

  /** The winner, unless it only passes on what the parent has. */
  Optional<Setting> own(String property) {
    return get(property).filter(setting -> !setting.is("inherit") && !setting.is("unset"));
  }

  /** Why the text of this element may not show in its colour, if there is a cause. */
  Optional<String> obstacle() {
    for (Map.Entry<String, Pattern> obstacle : OBSTACLES.entrySet()) {
      Setting setting =
          entries.containsKey(obstacle.getKey()) ? get(obstacle.getKey()).orElse(null) : null;
      if (setting != null && obstacle.getValue().matcher(setting.value()).find()) {
        return Optional.of(
            setting.property().equals("all")
                ? "it has styles of unknown effect"
                : "it depends on " + setting.property());
      }
    }
    return Optional.empty();
  }

  /** Whether the element is taken out of the flow, so that it may lie over anything. */
  boolean floats() {
    return get("position")
        .filter(set -> set.is("absolute") || set.is("fixed") || set.is(Setting.UNKNOWN))
        .isPresent();
  }
}
