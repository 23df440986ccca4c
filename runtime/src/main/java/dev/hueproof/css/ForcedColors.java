package dev.hueproof.css;

import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Maps entities to the system's colours, for what a browser does not force by itself. */
final class ForcedColors {
  private static final String SELECTION = "selection";

  private ForcedColors() {}

  /**
   * A container that carries nothing is a graphic, such as a chart's series, and keeps its colour.
   */
  static List<Property> of(SolvedTheme theme, List<SolvedToken> tokens) {
    Set<String> carriers = new HashSet<>();
    Set<String> buttons = new HashSet<>();
    for (SolvedToken token : theme.tokens()) {
      token.pairs().forEach(pair -> carriers.add(pair.background()));
      if (token.member() instanceof EntityDefinition entity
          && entity.kind() == Kind.CONTAINER
          && !entity.interactions().isEmpty()) {
        buttons.add(token.name());
      }
    }
    List<Property> properties = new ArrayList<>();
    for (SolvedToken token : tokens) {
      if (token.member() instanceof EntityDefinition entity) {
        String color =
            switch (entity.kind()) {
              case SURFACE -> "Canvas";
              case CONTAINER ->
                  token.name().equals(SELECTION)
                      ? "Highlight"
                      : buttons.contains(token.name())
                          ? "ButtonFace"
                          : carriers.contains(token.name()) ? "Canvas" : "";
              case CONTENT -> text(token, buttons);
              case SCRIM -> "";
            };
        if (!color.isEmpty()) {
          properties.add(
              Property.byMode(
                  theme.cssName(token.name()), Collections.nCopies(theme.modes().size(), color)));
        }
      }
    }
    return properties;
  }

  private static String text(SolvedToken token, Set<String> buttons) {
    if (token.name().endsWith("disabled") || token.pairs().stream().allMatch(Pair::exempt)) {
      return "GrayText";
    }
    if (token.pairs().stream().allMatch(pair -> pair.background().equals(SELECTION))) {
      return "HighlightText";
    }
    if (token.pairs().stream().allMatch(pair -> buttons.contains(pair.background()))) {
      return "ButtonText";
    }
    return token.member().name().equals("link") ? "LinkText" : "CanvasText";
  }
}
