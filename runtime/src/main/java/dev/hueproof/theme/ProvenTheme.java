package dev.hueproof.theme;

import dev.hueproof.color.Rgba;
import dev.hueproof.css.CssWriter;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.summary.ThemeOutline;
import dev.hueproof.summary.ThemeSummary;
import dev.hueproof.text.Names;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.token.TokenTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A theme's values in every mode, with their proof. {@code AcmeTokens.theme()} gives the one that
 * was compiled, and {@link #recolor} gives others with the same tokens:
 *
 * <pre>{@code
 * ProvenTheme<AcmeMode> tenant = AcmeTokens.theme().recolor(AcmeTokens.BRAND, "#c2410c").orElseThrow();
 * Rgba fill = tenant.get(AcmeTokens.PRIMARY, AcmeMode.DARK);
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 *
 * @param <M> the theme's modes
 */
public final class ProvenTheme<M extends ThemeMode> {
  private final List<M> modes;
  private final TokenTable<M> table;
  private final Lazy<ThemeSource> source;
  private final Lazy<ThemeDefinition> definition;
  private final Lazy<SolvedTheme> solved;
  private final Lazy<ThemeOutline> outline;

  /** Null unless the theme was compiled with one that this release can read. */
  private final @Nullable ThemeSummary summary;

  private ProvenTheme(
      List<M> modes,
      TokenTable<M> table,
      Supplier<ThemeSource> source,
      @Nullable SolvedTheme known,
      @Nullable ThemeSummary summary) {
    this.modes = List.copyOf(modes);
    this.table = table;
    this.summary = summary;
    this.source = new Lazy<>(source);
    this.definition =
        new Lazy<>(() -> known == null ? Definer.define(this.source.get()) : known.definition());
    this.solved = new Lazy<>(() -> known == null ? Engine.solve(definition.get()) : known);
    this.outline =
        new Lazy<>(() -> summary == null ? ThemeOutline.of(definition.get()) : summary.outline());
    table.judgeWith(new ThemeJudge(this));
  }

  /**
   * Wraps constants that Hueproof 0.1.0 compiled. Applications have no need to call this.
   *
   * @param stored the theme's source, which is needed only when more than values is asked for
   */
  @SuppressWarnings("exports") // JSpecify is needed only to compile.
  public static <M extends ThemeMode> ProvenTheme<M> compiled(
      M[] modes, TokenTable<M> table, @Nullable URL stored) {
    return compiled(modes, table, () -> stored, "");
  }

  /**
   * Wraps compiled constants. Generated code calls this; applications have no need to.
   *
   * @param stored finds the theme's source, which is needed only to solve the theme again
   * @param summary the text that gives its name and its proof, in pieces if it is long
   */
  @SuppressWarnings("exports") // JSpecify is needed only to compile.
  public static <M extends ThemeMode> ProvenTheme<M> compiled(
      M[] modes, TokenTable<M> table, Supplier<@Nullable URL> stored, String... summary) {
    String missing = "the theme's .hueproof file is missing from beside its classes";
    return new ProvenTheme<>(
        List.of(modes),
        table,
        () -> StoredSource.read(read(Objects.requireNonNull(stored.get(), missing))),
        null,
        ThemeSummary.read(String.join("", summary)).orElse(null));
  }

  /** Wraps the engine's result for the processor's writers. Applications cannot call this. */
  @SuppressWarnings("exports")
  public static ProvenTheme<ThemeMode> of(ThemeSource source, SolvedTheme solved) {
    return new ProvenTheme<>(
        List.<ThemeMode>copyOf(solved.modes()), TokenTables.of(solved), () -> source, solved, null);
  }

  /** Reads a generated resource. Generated code calls this; applications have no need to. */
  public static String read(URL resource) {
    try {
      URLConnection connection = resource.openConnection();
      connection.setUseCaches(false); // A cached connection would keep the jar open.
      try (InputStream in = connection.getInputStream()) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource, e);
    }
  }

  /** The name in kebab-case, as in the generated files' names. */
  public String name() {
    return outline.get().name();
  }

  /** What a picker calls the theme. */
  public String title() {
    return outline.get().title();
  }

  /** The first paragraph of the interface's Javadoc, as plain text. */
  public String description() {
    return outline.get().description();
  }

  /** The modes, the default first. */
  public List<M> modes() {
    return modes;
  }

  /** The mode that best fits a preference: darkness counts first, then contrast. */
  public M mode(boolean dark, boolean highContrast) {
    M best = modes.get(0);
    for (M mode : modes) {
      best = fit(mode, dark, highContrast) > fit(best, dark, highContrast) ? mode : best;
    }
    return best;
  }

  private static int fit(ThemeMode mode, boolean dark, boolean highContrast) {
    return (mode.isDarkMode() == dark ? 2 : 0)
        + (mode.isHighContrastMode() == highContrast ? 1 : 0);
  }

  /** Every token, holding this theme's values. */
  public List<DesignToken<M, ?>> tokens() {
    return table.all();
  }

  /** The palette colours: what {@link #recolor} can change, and what a picker can show. */
  public List<ColorToken<M>> palettes() {
    Set<String> names =
        definition.get().members().stream()
            .filter(PaletteDefinition.class::isInstance)
            .map(member -> Names.kebab(member.name()))
            .collect(Collectors.toSet());
    return table.colors().stream().filter(token -> names.contains(token.name())).toList();
  }

  /** This theme's token of that name, which may be spelled as a method or in kebab-case. */
  public Optional<DesignToken<M, ?>> find(String name) {
    return table.find(name).or(() -> table.find(Names.kebab(name)));
  }

  /** This theme's value for one of the compiled constants. */
  @SuppressWarnings("unchecked") // M ties the token to this theme, where one name has one type.
  public <V> V get(DesignToken<M, V> token, M mode) {
    return (V) table.find(token.name()).orElseThrow().in(mode);
  }

  /**
   * A colour by name, for code that serves many themes.
   *
   * @throws IllegalArgumentException if the theme has no such colour
   */
  public Rgba color(String name, M mode) {
    return ActiveTheme.of(this, mode).color(name);
  }

  /** The stylesheet, as the compiler would write it. */
  public String css() {
    return CssWriter.write(solved.get());
  }

  /** Every pair that was measured, token by token. */
  public List<ProvenPair<M>> proof() {
    return summary == null
        ? ProvenPairs.of(solved.get(), modes)
        : ProvenPairs.of(summary.colors(table.colors(), modes), modes);
  }

  /** Makes what judges the theme's pairs. Only a theme with no summary is solved for it. */
  Proof newProof() {
    return summary == null ? new Proof(solved.get()) : summary.proof(table.colors(), modes);
  }

  /** Solves the theme again with other stops for one palette, written as in {@code @Palette}. */
  public Recoloring<M> recolor(ColorToken<M> palette, String... colors) {
    return resolve(Map.of(palette.name(), List.of(colors)));
  }

  /** Solves the theme again with another colour for each named palette. */
  public Recoloring<M> recolor(Map<String, String> palettes) {
    Map<String, List<String>> stops = new HashMap<>();
    palettes.forEach((name, color) -> stops.put(name, List.of(color)));
    return resolve(stops);
  }

  private Recoloring<M> resolve(Map<String, List<String>> stops) {
    List<ThemeProblem> unknown = new ArrayList<>();
    List<MethodSource> palettes = OverriddenTheme.palettes(source.get(), stops, unknown);
    return unknown.isEmpty()
        ? override(palettes)
        : new Recoloring<>(Optional.empty(), List.copyOf(unknown));
  }

  Recoloring<M> override(List<MethodSource> overrides) {
    OverriddenTheme repaint =
        OverriddenTheme.of(
            source.get(), overrides, table.all().stream().map(DesignToken::name).toList());
    if (!repaint.problems().isEmpty()) {
      return new Recoloring<>(Optional.empty(), repaint.problems());
    }
    List<ThemeProblem> lost =
        source.get().checksUses() ? repaint.lostPairs(solved.get()) : List.of();
    if (!lost.isEmpty()) {
      return new Recoloring<>(Optional.empty(), lost);
    }
    SolvedTheme theme =
        repaint.solved().shortNames().isEmpty()
            ? repaint.solved()
            : repaint.solved().namedAs(solved.get());
    return new Recoloring<>(
        Optional.of(new ProvenTheme<>(modes, TokenTables.of(theme), repaint::source, theme, null)),
        List.of());
  }

  /** The engine's result, for Hueproof's own formats. Applications cannot call this. */
  @SuppressWarnings("exports")
  public SolvedTheme solved() {
    return solved.get();
  }

  /** The theme before it is solved, for Hueproof's own writers. Applications cannot call this. */
  @SuppressWarnings("exports")
  public ThemeDefinition definition() {
    return definition.get();
  }

  /** The theme's names and levels, for Hueproof's own formats. Applications cannot call this. */
  @SuppressWarnings("exports")
  public ThemeOutline outline() {
    return outline.get();
  }

  /** Returns {@link #title()}, so that a list of themes shows well in a combo box. */
  @Override
  public String toString() {
    return title();
  }
}
