package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.SolvedMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What lies behind a translucent surface on a screen: the theme's page, with the colours that it
 * ships with. A pinned or imported page can differ from its mode's background.
 */
public final class Page {
  private static final String NAME = "page";

  /** What browsers paint behind a document whose color-scheme is dark. Light ones get white. */
  private static final Rgba DARK_CANVAS = new Rgba(18, 18, 18, 255);

  private final Set<String> methods = new HashSet<>();
  private final Map<String, ColoredToken> solved = new LinkedHashMap<>();

  /**
   * The page is the surface of that name. In a theme with none, it is each surface that asks for no
   * contrast with the background, and an imported colour called page or background.
   */
  Page(List<Member> members) {
    for (Member member : members) {
      if (member instanceof EntityDefinition entity
          && entity.kind() == EntityDefinition.Kind.SURFACE) {
        if (entity.name().equals(NAME)) {
          methods.clear();
          methods.add(NAME);
          return;
        } else if (entity.rungs().get(0) == 1) {
          methods.add(entity.name());
        }
      } else if (member instanceof ColorDefinition
          && (member.name().equals(NAME) || member.name().equals("background"))) {
        methods.add(member.name());
      }
    }
  }

  /** Whether a method's first token may be the page. */
  boolean includes(Member member) {
    return methods.contains(member.name());
  }

  void notice(ColoredToken token) {
    if (includes(token.plan().member())) {
      solved.putIfAbsent(token.plan().member().name(), token);
    }
  }

  /** Changes whenever {@link #behind} may have, since the page can refer to what stands on it. */
  int version() {
    return solved.size();
  }

  /** What can lie behind a token that names no parent. */
  List<Paint> behind(ColoredToken token, SolvedMode mode) {
    ColoredToken named = methods.size() == 1 ? solved.get(NAME) : null;
    if (named != null && !named.equals(token)) {
      return named.looks(mode);
    }
    List<Paint> opaque = new ArrayList<>();
    List<Paint> fitting = new ArrayList<>();
    for (ColoredToken candidate : solved.values()) {
      Rgba color = candidate.in(mode);
      if (color.isOpaque()) {
        opaque.add(Paint.solid(color));
        if (SolvedMode.isDark(color) == mode.isDarkMode()) {
          fitting.add(Paint.solid(color));
        }
      }
    }
    if (opaque.isEmpty()) {
      // Nothing opaque ships. A window has the mode's background, and a browser has its own.
      return List.of(
          Paint.solid(mode.modeBackground()),
          Paint.solid(mode.isDarkMode() ? DARK_CANVAS : Rgba.WHITE));
    }
    // A dark sidebar in a light mode is not the page.
    return fitting.isEmpty() ? opaque : fitting;
  }
}
