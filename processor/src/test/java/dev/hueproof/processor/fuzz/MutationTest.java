package dev.hueproof.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each target on its samples and on seeded mutations. */
class MutationTest {
  private static final Pattern PIECE = Pattern.compile("[\\w.#$-]+|(?s:.)");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "1e-999",
          "21",
          "NaN",
          "none",
          "99999999999",
          "\0",
          "\\",
          "\"",
          "{",
          "(",
          "\u0130",
          "\ud83c\udfa8",
          "null",
          "[]");

  @ParameterizedTest
  @EnumSource(Target.class)
  void everyInputGivesAResultOrADiagnostic(Target target) throws IOException {
    List<String> samples = samples(target);
    List<String> pieces = pieces(String.join("\n", samples));
    Random random = new Random(8);
    for (int i = 0; i < Integer.getInteger("mutations", 600); i++) {
      String sample = samples.get(i % samples.size());
      String input = i < samples.size() ? sample : mutate(sample, pieces, random);
      try {
        target.run(input);
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw new AssertionError(e + " at " + e.getStackTrace()[0] + " on:\n" + input, e);
      }
    }
  }

  /** The oracle judges only a theme without problems, so the samples must be such themes. */
  @ParameterizedTest
  @EnumSource(names = {"ENGINE", "RECIPE"})
  void theEngineSamplesAreSound(Target target) throws IOException {
    for (String sample : samples(target)) {
      assertThat(Engine.solve(Definer.define(ThemeText.read(sample))).problems()).isEmpty();
    }
  }

  private static List<String> samples(Target target) throws IOException {
    Path file = Path.of("src/test/resources/fuzz", target.name().toLowerCase(Locale.ROOT) + ".txt");
    return List.of(Files.readString(file).strip().split("\n---\n"));
  }

  /** Swaps pieces for others, mostly of their own kind so that the text still means something. */
  private static String mutate(String sample, List<String> pool, Random random) {
    List<String> pieces = new ArrayList<>(pieces(sample));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(pieces.size());
      int kind = Character.getType(pieces.get(at).isEmpty() ? ' ' : pieces.get(at).charAt(0));
      List<String> choices =
          random.nextInt(4) == 0
              ? ODD
              : pool.stream().filter(piece -> Character.getType(piece.charAt(0)) == kind).toList();
      pieces.set(at, choices.isEmpty() ? "" : choices.get(random.nextInt(choices.size())));
    }
    return String.join("", pieces);
  }

  private static List<String> pieces(String text) {
    return PIECE.matcher(text).results().map(MatchResult::group).toList();
  }
}
