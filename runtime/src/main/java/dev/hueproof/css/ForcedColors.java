package dev.hueproof.css;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Maps entities to the system's colours, for what a browser does not force by itself.
 *
 * <p>A system promises contrast only within its own pairs, such as {@code ButtonText} on {@code
 * ButtonFace}. So tokens that must stand out from each other, directly or through others, form a
 * group that shares one such pair. Each takes the side that its neighbours do not have.
 */
final class ForcedColors {
  private record SystemPair(String fill, String text) {}

  private static final SystemPair CANVAS = new SystemPair("Canvas", "CanvasText");
  private static final SystemPair BUTTON = new SystemPair("ButtonFace", "ButtonText");
  private static final SystemPair HIGHLIGHT = new SystemPair("Highlight", "HighlightText");
  private static final String DISABLED = "GrayText";

  private final Proof proof;
  private final Map<String, EntityDefinition> entities = new HashMap<>();
  private final Map<String, Set<String>> opposites = new HashMap<>();
  private final Set<String> carriers = new HashSet<>();
  private final Map<String, String> keywords = new HashMap<>();

  private ForcedColors(SolvedTheme theme) {
    this.proof = new Proof(theme);
    for (SolvedToken token : theme.tokens()) {
      if (token.member() instanceof EntityDefinition entity && entity.kind() != Kind.SCRIM) {
        entities.put(token.name(), entity);
        token.pairs().forEach(pair -> carriers.add(pair.background()));
      }
    }
  }

  /** The value of each token that is mapped. If two sides cannot serve every pair, none is. */
  static Map<String, String> of(SolvedTheme theme) {
    ForcedColors forced = new ForcedColors(theme);
    List<SolvedToken> tokens = theme.tokens().stream().filter(forced::isMapped).toList();
    tokens.forEach(forced::link);
    for (Kind kind : List.of(Kind.SURFACE, Kind.CONTAINER)) {
      for (SolvedToken token : tokens) {
        if (forced.is(token.name(), kind) && !forced.mapGroupOf(token.name())) {
          return Map.of();
        }
      }
    }
    Map<String, String> values = new HashMap<>();
    for (SolvedToken token : tokens) {
      values.put(token.name(), css(forced.keyword(token)));
    }
    return values;
  }

  /**
   * A browser keeps a bare system colour, and then draws a plate of {@code Canvas} behind the text,
   * on which {@code HighlightText} cannot be seen. A mix is forced like any other colour, so only
   * what the browser leaves alone changes. {@code GrayText} is meant for that plate.
   */
  private static String css(String keyword) {
    return keyword.equals(DISABLED)
        ? keyword
        : "color-mix(in srgb, " + keyword + ", " + keyword + ")";
  }

  /** A container with no part in any text is a graphic, such as a chart's series. */
  private boolean isMapped(SolvedToken token) {
    EntityDefinition entity = entities.get(token.name());
    return entity != null
        && (entity.kind() != Kind.CONTAINER
            || carriers.contains(token.name())
            || !entity.interactions().isEmpty()
            || entity.usage() == Usage.LARGE_TEXT
            || token.pairs().stream().anyMatch(pair -> holds(pair, Usage.TEXT)));
  }

  private void link(SolvedToken token) {
    for (Pair pair : token.pairs()) {
      if ((pair.usage() != Usage.DECORATIVE && !pair.exempt()) || holds(pair, Usage.UI)) {
        neighbours(pair.foreground()).add(pair.background());
        neighbours(pair.background()).add(pair.foreground());
      }
    }
  }

  private boolean holds(Pair pair, Usage usage) {
    return proof.judge(Claim.of(pair.foreground(), usage, pair.background()), pair.mode()).holds();
  }

  /** Maps the group of a background, which becomes a fill. False if two neighbours share a side. */
  private boolean mapGroupOf(String background) {
    if (keywords.containsKey(background)) {
      return true;
    }
    Map<String, Boolean> isFill = new LinkedHashMap<>(Map.of(background, true));
    for (Deque<String> pending = new ArrayDeque<>(isFill.keySet()); !pending.isEmpty(); ) {
      String name = pending.remove();
      boolean side = isFill.getOrDefault(name, true);
      for (String neighbour : neighbours(name)) {
        Boolean known = isFill.putIfAbsent(neighbour, !side);
        if (known == null) {
          pending.add(neighbour);
        } else if (known == side) {
          return false;
        }
      }
    }
    List<String> fills =
        isFill.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
    SystemPair pair =
        fills.equals(List.of("selection"))
            ? HIGHLIGHT
            : fills.stream().allMatch(this::isButton) ? BUTTON : CANVAS;
    isFill.forEach((name, fill) -> keywords.put(name, fill ? pair.fill() : pair.text()));
    return true;
  }

  private String keyword(SolvedToken token) {
    String keyword = keywords.get(token.name());
    if (keyword != null) {
      return keyword.equals(CANVAS.text()) && token.member().name().equals("link")
          ? "LinkText"
          : keyword;
    }
    // What is left is content that need not stand out: decoration, or an exempt state.
    if (token.name().endsWith("disabled") || token.pairs().stream().allMatch(Pair::exempt)) {
      return DISABLED;
    }
    String behind = keywords.getOrDefault(token.pairs().get(0).background(), CANVAS.fill());
    for (SystemPair pair : List.of(BUTTON, HIGHLIGHT, CANVAS)) {
      if (behind.equals(pair.fill()) || behind.equals(pair.text())) {
        return behind.equals(pair.fill()) ? pair.text() : pair.fill();
      }
    }
    return CANVAS.text();
  }

  private Set<String> neighbours(String name) {
    return opposites.computeIfAbsent(name, any -> new HashSet<>());
  }

  private boolean is(String name, Kind kind) {
    EntityDefinition entity = entities.get(name);
    return entity != null && entity.kind() == kind;
  }

  private boolean isButton(String name) {
    EntityDefinition entity = entities.get(name);
    return entity != null && entity.kind() == Kind.CONTAINER && !entity.interactions().isEmpty();
  }
}
