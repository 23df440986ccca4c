package dev.hueproof.define;

import dev.hueproof.annotation.Easing;
import dev.hueproof.annotation.PaletteSpace;
import dev.hueproof.annotation.Scale;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.DistinctSet;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks every attribute of a theme and fills in the defaults. It never throws on bad input. */
public final class Definer {
  private static final int MOST_STOPS = 4;

  private Definer() {}

  /** Each method must have its palette or entity annotation first. */
  public static ThemeDefinition define(ThemeSource source) {
    List<Problem> problems = new ArrayList<>();
    List<AttributeReader> annotations = AttributeReader.of("", source.annotations(), problems);
    AttributeReader theme = annotations.get(0);
    ThemeSettings settings = ThemeSettings.of(annotations);

    List<Member> members = members(source, settings, problems);
    Set<String> unsound = new HashSet<>();
    for (Problem problem : problems) {
      unsound.add(problem.site().method());
    }
    unsound.remove("");
    AttributeReader css =
        AttributeReader.ofType(AnnotationType.CSS, annotations).stream()
            .findFirst()
            .orElse(theme.standingFor(Declaration.of(AnnotationType.CSS)));
    CssOptions options = CssDefiner.options(css);
    List<RecipeDefinition> recipes = RecipeDefiner.define(annotations);

    String stated = theme.text(Attribute.NAME).isEmpty() ? "" : theme.name(Attribute.NAME);
    String name = stated.isEmpty() ? Names.kebab(source.typeName()) : stated;
    String prefix =
        theme.text(Attribute.PREFIX).isEmpty() ? "" : theme.name(Attribute.PREFIX) + "-";
    List<DistinctSet> distinct =
        AttributeReader.ofType(AnnotationType.DISTINCT, annotations).stream()
            .map(Definer::distinct)
            .toList();
    List<GroupDefinition> groups = GroupDefiner.define(annotations, members);
    return new ThemeDefinition(
        name,
        theme.text(Attribute.TITLE).isEmpty() ? Names.words(name) : theme.text(Attribute.TITLE),
        source.description(),
        "--" + prefix,
        settings.level(),
        settings.model(),
        theme.flag(Attribute.ALIASES),
        settings.modes(),
        members,
        distinct,
        groups,
        settings.variations(),
        recipes,
        options,
        List.copyOf(problems),
        Set.copyOf(unsound));
  }

  /** Defines the methods in two passes, because content that names a text style needs its size. */
  private static List<Member> members(
      ThemeSource source, ThemeSettings settings, List<Problem> problems) {
    Map<Integer, Member> members = new TreeMap<>();
    for (boolean styled : List.of(false, true)) {
      List<Member> known = List.copyOf(members.values());
      TextStyleUsage styles = null;
      for (int i = 0; i < source.methods().size(); i++) {
        MethodSource method = source.methods().get(i);
        if (styled
            == (!method.annotations().isEmpty()
                && !method.annotations().get(0).value(Attribute.STYLE).isBlank())) {
          styles = styles == null ? new TextStyleUsage(known, settings) : styles;
          members.put(i, member(method, settings, styles, problems));
        }
      }
    }
    return List.copyOf(members.values());
  }

  private static Member member(
      MethodSource method, ThemeSettings settings, TextStyleUsage styles, List<Problem> problems) {
    List<AttributeReader> annotations =
        AttributeReader.of(method.name(), method.annotations(), problems);
    List<AttributeReader> kinds =
        annotations.stream().filter(AttributeReader::declaresKind).toList();
    if (kinds.isEmpty()) {
      return unannotated(method, problems);
    }
    AttributeReader main = kinds.get(0);
    kinds.stream()
        .filter(other -> !other.type().equals(main.type()))
        .findFirst()
        .ifPresent(
            other ->
                other.report(
                    Tag.METHOD,
                    method.name()
                        + "() has both @"
                        + main.type()
                        + " and @"
                        + other.type()
                        + ". Keep one."));
    boolean token = main.is(AnnotationType.TOKEN);
    if (!token && !main.is(AnnotationType.PALETTE)) {
      return EntityDefiner.define(method, annotations, settings, styles);
    }
    for (AttributeReader extra : annotations.subList(kinds.size(), annotations.size())) {
      extra.report(
          Tag.METHOD,
          "@"
              + extra.type()
              + " has no meaning on "
              + (token ? "a @Token" : "a palette colour")
              + ", which is never solved or checked. Remove it, or make "
              + method.name()
              + "() a @Container or @Content.");
    }
    return token
        ? TokenDefiner.define(method, AttributeReader.ofType(AnnotationType.TOKEN, kinds), settings)
        : palette(method, main);
  }

  private static Member unannotated(MethodSource method, List<Problem> problems) {
    Site site = new Site(method.name(), 0);
    problems.add(
        new Problem(
            Tag.METHOD,
            site,
            method.name()
                + "() does not say what it is. Add one of @"
                + AnnotationType.KINDS.stream()
                    .map(AnnotationType::simpleName)
                    .collect(Collectors.joining(", @"))
                + ", or give it a default body."));
    return new PaletteDefinition(
        site,
        "",
        List.of(new ColorExpression.Unknown()),
        List.of(),
        Easing.LINEAR,
        false,
        PaletteSpace.OKLCH,
        Scale.NONE);
  }

  private static PaletteDefinition palette(MethodSource method, AttributeReader palette) {
    List<ColorExpression> stops =
        palette.texts(Attribute.VALUE).stream().map(palette::color).toList();
    if (stops.isEmpty() || stops.size() > MOST_STOPS) {
      palette.report(
          Tag.ATTRIBUTE, "a palette has 1 to 4 colours, but this has " + stops.size() + ".");
      stops = List.of(new ColorExpression.Unknown());
    }
    List<Double> positions =
        palette.numbers(Attribute.POSITIONS, at -> at >= 0 && at <= 1, "a lightness from 0 to 1");
    if (!positions.isEmpty() && Set.copyOf(positions).size() != stops.size()) {
      palette.report(
          Tag.ATTRIBUTE,
          "positions must give each of the " + stops.size() + " colours a lightness of its own.");
    }
    return new PaletteDefinition(
        palette.site(),
        method.description(),
        stops,
        positions.size() == stops.size() ? positions : List.of(),
        palette.choice(Attribute.EASING, Easing.values()),
        palette.flag(Attribute.SMOOTH),
        palette.choice(Attribute.SPACE, PaletteSpace.values()),
        palette.choice(Attribute.SCALE, Scale.values()));
  }

  private static DistinctSet distinct(AttributeReader set) {
    return new DistinctSet(
        set.site(),
        set.distinctTexts(Attribute.VALUE),
        set.number(Attribute.DIFFERENCE, d -> d > 0 && d <= 1, "above 0 and at most 1"));
  }
}
