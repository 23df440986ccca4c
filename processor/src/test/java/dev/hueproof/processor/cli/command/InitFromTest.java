package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.cli.Run;
import dev.hueproof.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The theme that {@code init --from} writes must fail on the audit's pairs, and on nothing else.
 */
class InitFromTest {
  private static final Pattern SHORTFALL =
      Pattern.compile("(\\S+) \\(#\\w+\\) on (\\S+) \\(#\\w+\\) is \\S+ in mode ([\\w-]+)");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Each problem of a compile: a contrast error as its mode and pair, any other as its message. */
  private List<String> problems(Path source, Object... more) throws IOException {
    Object[] args =
        Stream.concat(Stream.of("build", source, "-o", folder.resolve("out")), Stream.of(more))
            .toArray();
    return Run.rows(Run.json(args).get("problems"), "message").stream()
        .map(
            message -> {
              Matcher pair = SHORTFALL.matcher(message);
              return pair.find()
                  ? pair.group(3)
                      + " "
                      + Names.kebab(pair.group(1))
                      + " "
                      + Names.kebab(pair.group(2))
                  : message;
            })
        .toList();
  }

  private List<String> problemsOf(String sheet) throws IOException {
    Path source = folder.resolve("Brand.java");
    assertThat(Run.of("init", "--from", file("a.css", sheet), source).err()).isEmpty();
    return problems(source);
  }

  @Test
  void showsTheFailuresOfAShadcnSheetUntilTheSheetIsMended() throws IOException {
    String sheet =
        """
        @import "tailwindcss";
        @theme inline { --color-muted: var(--muted); --color-muted-foreground: var(--muted-foreground); }
        :root {
          --background: 0 0% 100%; --foreground: oklch(0.145 0 0);
          --muted: oklch(0.97 0 0); --muted-foreground: oklch(0.556 0 0);
          --radius: 4px; --cursor: pointer;
        }
        .dark { --background: #000; --foreground: #fff; --muted: #222; --muted-foreground: #aaa; }
        """;
    assertThat(problemsOf(sheet)).containsExactly("default muted-foreground muted");
    file("a.css", sheet.replace("oklch(0.556 0 0)", "#707070"));
    assertThat(problems(folder.resolve("Brand.java"))).isEmpty();
    assertThat(Files.exists(folder.resolve("out/BrandTokens.class"))).isTrue();
  }

  @Test
  void anyNameGivesAMethod() throws IOException {
    String sheet =
        Stream.of(
                "default",
                "name",
                "values",
                "2xl",
                "a-b-c",
                "base-100",
                "gr\u00fcn",
                "x",
                "x-imported",
                "to-string")
            .map(name -> "--%s: #fff; --%s-foreground: #111;".formatted(name, name))
            .collect(Collectors.joining("\n", ":root {", "--x-foreground-fg: #222; }"));
    assertThat(problemsOf(sheet).stream().filter(each -> !each.contains("-alt1")).toList())
        .containsExactly("default x-foreground-fg x-foreground");
  }

  @Test
  void provesOneForegroundOnSeveralBackgroundsAndOnATranslucentOne() throws IOException {
    assertThat(
            problemsOf(
                """
                :root { --bgColor-default: #fff; --bgColor-inset: #eee; --bgColor-muted: #0008; --fgColor-default: #555; }
                """))
        .containsExactly("default fg-color-default bg-color-muted");
  }

  @Test
  void provesAPairThatOnlyOneModeHas() throws IOException {
    List<String> problems =
        problemsOf(
            """
            :root { --a: #fff; --on-a: #111; }
            .dark { --a: #000; --on-a: #eee; --b: #000; --on-b: #222; }
            """);
    assertThat(problems.stream().filter(each -> !each.contains("skipped")).toList())
        .containsExactly("dark on-b b");
  }

  @Test
  void provesMoreModesThanOneThemeMayHave() throws IOException {
    String sheet =
        IntStream.range(0, 66)
            .mapToObj(
                i ->
                    "[data-theme=t%d] { --a: #fff; --on-a: %s; }\n"
                        .formatted(i, i % 65 == 0 ? "#eee" : "#111"))
            .collect(Collectors.joining());
    assertThat(problemsOf(sheet).stream().filter(each -> !each.contains("skipped")).toList())
        .containsExactly("t0 on-a a", "t65 on-a a");
  }

  @Test
  void rivalFilesBecomeModes() throws IOException {
    Path light = file("light.css", ":root { --a: #fff; --on-a: #111; }");
    Path dark = file("dark.css", ":root { --a: #000; --on-a: #222; }");
    Path source = folder.resolve("Brand.java");
    assertThat(Run.of("init", "--from", light, "--from", dark, source).err()).isEmpty();
    assertThat(problems(source)).containsExactly("dark on-a a");
  }

  @Test
  void namesTheFileAsTheCompilerWillFindIt() throws IOException {
    String sheet = ":root { --a: #fff; --on-a: #111; }";
    Path sources = folder.resolve("src/main/java/com/acme");
    Run.of("init", "--from", file("src/main/java/com/near.css", sheet), sources.resolve("A.java"));
    assertThat(problems(sources.resolve("A.java"))).isEmpty();

    Path resource = file("src/main/resources/static/app.css", sheet);
    assertThat(Run.of("init", "--from", resource, sources.resolve("B.java")).out())
        .doesNotContain("--import-path");
    assertThat(problems(sources.resolve("B.java"))).isEmpty();
    assertThat(Files.readString(sources.resolve("B.java")))
        .contains("@ImportTokens(\"static/app.css\")");

    Path far = file("web/far.css", sheet);
    JsonNode answer = Run.json("init", "--from", far, sources.resolve("C.java"));
    assertThat(
            problems(sources.resolve("C.java"), "--import-path", answer.get("importPath").asText()))
        .isEmpty();
    assertThat(Run.of("init", "--from", far, sources.resolve("D.java")).out())
        .containsMatch("(?s)-Ahueproof.importPath=.*D.java --import-path \\S*web");

    file("src/main/resources/far.css", sheet);
    assertThat(Run.of("init", "--from", far, sources.resolve("E.java")).refusal())
        .contains("in place of");
  }

  @Test
  void refusesWhatGivesNoTheme() throws IOException {
    Path plain = file("a.css", ":root { --text: #111; --page: #fff; }");
    Path source = folder.resolve("Brand.java");
    assertThat(Run.of("init", "--from", plain, source).refusal()).contains("found no pair");
    assertThat(Run.of("init", "--from", "-", source).refusal()).contains("standard input");
    assertThat(Run.of("init", "--from", plain, "--brand", "red", source).refusal())
        .contains("does not go with --from");
    assertThat(Files.exists(source)).isFalse();
    assertThat(Run.of("init", "--from", plain, "--pair", "text:page", source).exitCode())
        .isEqualTo(0);
    assertThat(Run.of("init", "--from", plain, "--pair", "text:page", source).refusal())
        .contains("is there already");
  }

  @Test
  void aPairThatFailsOnlyAsBrowsersClipItDoesNotCompile() throws IOException {
    String sheet = ":root { --a: oklch(75.1% 0.1814 22.37); --on-a: oklch(35.1% 0.1814 22.37); }";
    assertThat(problemsOf(sheet)).containsExactly("default on-a a");
    // Chromium's canvas paints this pair at 4.28:1.
    assertThat(Run.json("audit", folder.resolve("a.css")).at("/pairs/0/ratio").asDouble())
        .isWithin(0.005)
        .of(4.28);
  }
}
