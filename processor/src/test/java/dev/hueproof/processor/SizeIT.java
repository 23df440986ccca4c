package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Very large themes: those under the limits compile, and those over are refused in little memory.
 */
class SizeIT {
  @TempDir Path folder;

  private Tools theme(int count, IntFunction<String> method) throws IOException {
    return new Tools(folder)
        .write(
            "Big.java",
            """
            import dev.hueproof.annotation.*;
            import dev.hueproof.color.Rgba;
            @Theme interface Big {
              @Surface Rgba page();
              @Surface(levels = 100, contrast = 1.001) Rgba layer();
              %s
              static void main(String[] args) {
                System.out.print(BigTokens.all().size() + " " + BigMode.LIGHT.ink499() + " " + BigTokens.colors().get(20_000).provenOn());
              }
            }
            """
                .formatted(
                    IntStream.range(0, count).mapToObj(method).collect(Collectors.joining("\n"))));
  }

  @Test
  void fiftyThousandTokensCompileAndLoad() throws Exception {
    String rungs =
        IntStream.range(0, 100).mapToObj(i -> "" + (7 + i / 10.0)).collect(Collectors.joining(","));
    Tools tools =
        theme(500, i -> "@Content(on = \"page\", contrast = {" + rungs + "}) Rgba ink" + i + "();");
    assertThat(tools.javac("Big.java")).isEmpty();
    assertThat(tools.java("Big")).isEqualTo("50101 #595959 [page]");
  }

  @ParameterizedTest
  @CsvSource({"perParent = true, tokens", "perParent = false, pairs"})
  void manyModestMethodsAreRefusedBeforeAnyExpands(String attribute, String noun) throws Exception {
    Tools tools =
        theme(
            2000,
            i ->
                "@Content(on = \"layer\", contrast = {5, 6, 7}, "
                    + attribute
                    + ") Rgba ink"
                    + i
                    + "();");
    assertThat(tools.javac("-J-Xmx256m", "Big.java"))
        .containsMatch(
            "(?s)\\[limit] ink\\d+\\(\\) would bring the theme to [\\d,]+ "
                + noun
                + ".*\\R1 error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"size", "nesting", "tokens", "extends", "references"})
  void anImportOverALimitIsRefused(String kind) throws Exception {
    String number = "{\"$type\":\"number\",\"$value\":%s}";
    String json =
        switch (kind) {
          case "size" -> "{" + " ".repeat(9 << 20) + "}";
          case "nesting" -> "{\"a\":".repeat(100_000) + "1" + "}".repeat(100_000);
          case "tokens" -> object(150_000, i -> number.formatted(i));
          case "references" ->
              object(50_000, i -> number.formatted(i == 49_999 ? "1" : "\"{g" + (i + 1) + "}\""));
          default ->
              object(
                  25,
                  i ->
                      i == 0
                          ? "{\"n\":" + number.formatted(1) + "}"
                          : "{\"a\":{\"$extends\":\"{g%1$d}\"},\"b\":{\"$extends\":\"{g%1$d}\"}}"
                              .formatted(i - 1));
        };
    Tools tools =
        new Tools(folder)
            .write("in.json", json)
            .write(
                "Big.java",
                "import dev.hueproof.annotation.*; @Theme @ImportTokens(\"in.json\") interface Big {}");
    String output = tools.javac("-J-Xmx256m", "Big.java");
    assertThat(output.substring(0, Math.min(600, output.length())))
        .containsMatch("\\[(import|limit|skipped)].*(?s:.*)(8 MB|32|100)");
    assertThat(output).doesNotContainMatch("OutOfMemory|StackOverflow|\\[internal]");
  }

  private static String object(int count, IntFunction<String> member) {
    return IntStream.range(0, count)
        .mapToObj(i -> "\"g" + i + "\":" + member.apply(i))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
