package com.example.benchmarks;

import dev.hueproof.color.Rgba;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The warm costs. It reaches into the engine, which an application would not. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class Solving {
  private static final int HUES = 10;
  private static final int RUNGS = 100;
  private static final int BRANDS = 256;

  private final ThemeDefinition theme = Definer.define(source());
  private final List<String> brands = IntStream.range(0, BRANDS).mapToObj(Solving::hex).toList();
  private final long colorsInAllModes =
      StandardTokens.theme().tokens().stream().filter(ColorToken.class::isInstance).count()
          * StandardMode.values().length;
  private StandardMode mode = StandardMode.DARK;
  private int brand;

  /** Names, solves and proves 1,000 tokens in two modes. */
  @Benchmark
  @OperationsPerInvocation(HUES * RUNGS * 2)
  public SolvedTheme solve() {
    return Engine.solve(theme);
  }

  /** Recolours the preset for one brand after another. Its counter gives the colours solved. */
  @Benchmark
  @BenchmarkMode(Mode.Throughput)
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  @Warmup(iterations = 15, time = 1)
  public ProvenTheme<StandardMode> recolor(Solved solved) {
    brand = (brand + 1) % BRANDS;
    solved.colors += colorsInAllModes;
    return StandardTokens.theme().recolor(StandardTokens.BRAND, brands.get(brand)).orElseThrow();
  }

  /** Counts each colour token once for each mode. */
  @AuxCounters
  @State(Scope.Thread)
  public static class Solved {
    public long colors;
  }

  /** Reads a constant. */
  @Benchmark
  public Rgba read() {
    return StandardTokens.PRIMARY.in(mode);
  }

  /** The colours and ratios that warm.js gives to the peers. */
  private static ThemeSource source() {
    List<MethodSource> methods = new ArrayList<>(List.of(method("page", "Surface", Map.of())));
    List<String> hues = IntStream.range(0, HUES).mapToObj(i -> "hue" + i).toList();
    for (int i = 0; i < HUES; i++) {

      methods.add(method(hues.get(i), "Palette", Map.of("value", List.of(hex(i)))));
    }
    List<String> ratios = IntStream.range(0, RUNGS).mapToObj(i -> "" + (4.5 + i / 10.0)).toList();
    methods.add(
        method("ink", "Content", Map.of("on", List.of("page"), "color", hues, "contrast", ratios)));
    return new ThemeSource("Wide", "", List.of(new Declaration("Theme", Map.of())), methods);
  }

  /** The same colours as in workloads.js. */
  private static String hex(int index) {
    return "#%06x".formatted((index + 1) * 0x9e3779b1 >>> 8);
  }

  private static MethodSource method(
      String name, String kind, Map<String, List<String>> attributes) {
    return new MethodSource(
        name, Rgba.class.getName(), "", List.of(new Declaration(kind, attributes)));
  }
}
