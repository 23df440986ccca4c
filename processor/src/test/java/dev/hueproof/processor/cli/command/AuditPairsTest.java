package dev.hueproof.processor.cli.command;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.processor.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which colours the audit puts together, and which it must not. */
class AuditPairsTest {
  @TempDir Path folder;

  private List<String> pairs(String sheet, String... members) throws IOException {
    Path file = Files.writeString(folder.resolve("a.css"), sheet);
    return Run.rows(Run.json("audit", file).get("pairs"), members);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c-base-100 c-base-300 c-base-content c-info c-info-content | c-base-content:c-base-100 c-base-content:c-base-300 c-info-content:c-info
          x-body-color x-body-bg x-emphasis-color x-tertiary-color x-tertiary-bg | x-body-color:x-body-bg x-emphasis-color:x-body-bg
          info-text-emphasis info-bg-subtle btn-hover-color btn-hover-bg btn-bg | info-text-emphasis:info-bg-subtle btn-hover-color:btn-hover-bg
          bgColor-default fgColor-default fgColor-onEmphasis bgColor-done-emphasis | fg-color-default:bg-color-default fg-color-on-emphasis:bg-color-done-emphasis
          b-fgColor-rest b-bgColor-rest b-bgColor-hover b-bgColor-disabled | b-fg-color-rest:b-bg-color-rest b-fg-color-rest:b-bg-color-hover
          b-fgColor-rest b-fgColor-hover b-bgColor-hover | b-fg-color-hover:b-bg-color-hover
          text-brand-on-brand-secondary background-brand background-brand-secondary | text-brand-on-brand-secondary:background-brand-secondary
          ds-surface ds-text ds-text-inverse ds-background-neutral-bold ds-background-warning-bold | ds-text:ds-surface ds-text-inverse:ds-background-neutral-bold
          layer-01 text-primary text-on-color button-primary button-tertiary | text-primary:layer-01 text-on-color:button-primary
          p-text p-bg-surface p-bg-fill-brand p-text-brand-on-bg-fill | p-text:p-bg-surface p-text-brand-on-bg-fill:p-bg-fill-brand
          background-base-color neutral-content-color-default neutral-background-color-default | neutral-content-color-default:background-base-color
          blue-2 blue-4 blue-9 blue-12 blue-contrast | blue-12:blue-2 blue-contrast:blue-9
          text-1 text-2 surface-1 surface-3 | text-1:surface-1 text-1:surface-3 text-2:surface-1
          surface on-surface surface-container inverse-surface inverse-on-surface primary primary-container on-primary-container | on-surface:surface on-surface:surface-container inverse-on-surface:inverse-surface on-primary-container:primary-container
          color-bg-default color-fg-default color-fg-emphasis color-accent-emphasis color-accent-fg | color-fg-default:color-bg-default color-fg-emphasis:color-accent-emphasis color-accent-fg:color-bg-default
          background text button-default-background button-default-focused-background progress-bar-foreground progress-bar-background list-selection-foreground list-selection-background | list-selection-foreground:list-selection-background
          chart-1 chart-12 gray-0 gray-1 gray-12 card-border-color card-border-bg bg bg-content a on-a | on-a:a
          """)
  void followsEachConventionAndPairsNothingElse(String names, String expected) throws IOException {
    String sheet =
        Stream.of(names.split(" "))
            .map(name -> "--" + name + ": #777;")
            .collect(Collectors.joining(" ", ":root {", "}"));
    assertThat(pairs(sheet, "token", "on"))
        .containsExactlyElementsIn(
            Stream.of(expected.split(" ")).map(pair -> pair.replace(':', ' ')).toList());
  }

  @Test
  void findsThePairsOfSeveralSystemsInOneFile() throws IOException {
    String sheet =
        """
        :root { --color-accent: #fd0; --color-accent-content: #fff; --my-body-bg: #fff; --my-body-color: #bbb;
          --bgColor-default: #fff; --fgColor-default: #bbb;
          --color-background-brand-default: #fd0; --color-text-brand-on-brand: #fff; }
        """;
    assertThat(pairs(sheet, "source", "passes"))
        .containsExactlyElementsIn(Collections.nCopies(4, "name false"));
  }

  @Test
  void anIconNeedsLessThanText() throws IOException {
    assertThat(
            pairs(
                ":root { --a: #fff; --icon-on-a: #888; --text-on-a: #888; }",
                "token",
                "usage",
                "passes"))
        .containsExactly("icon-on-a ui true", "text-on-a text false");
  }

  @Test
  void aTranslucentBackgroundLiesOnItsOwnSystemsPage() throws IOException {
    String sheet =
        ":root { --bgColor-default: #000; --fgColor-default: #fff; --bgColor-muted: #fff3; }";
    assertThat(pairs(sheet, "on", "background")).contains("bg-color-muted #333333");
  }

  @Test
  void pairsTheVariablesThatARuleUsesTogether() throws IOException {
    String sheet =
        """
        :root { --ink: #999; --paper: #fff; --night: #000; --sun: #ff0; --sand: #eee; }
        .dark { --paper: #111; }
        .note { color: var(--ink); background-color: var(--paper); }
        .dark .tag { color: var(--sun); background: var(--paper); }
        .tag { color: var(--night); background: var(--paper); }
        .tag:disabled, .rule::after { color: var(--sand); background: var(--paper); }
        .dot::before { content: ""; color: var(--sun); background: var(--sand); }
        @media print { .tag { color: var(--ink); background: var(--sand); } }
        """;
    assertThat(pairs(sheet, "mode", "token", "on", "source", "selector", "passes"))
        .containsExactly(
            "default ink paper rule .note false",
            "default night paper rule .tag true",
            "dark ink paper rule .note true",
            "dark sun paper rule .dark .tag true");
  }

  @Test
  void pairsAComponentsOwnVariablesWithinEachRule() throws IOException {
    String sheet =
        """
        :root { --brand: #fc0; }
        .btn-brand { --btn-color: #fff; --btn-bg: var(--brand); }
        .btn-plain { --btn-color: #000; --btn-bg: #eee; }
        .btn-ghost { --btn-color: #fff; --btn-bg: transparent; }
        """;
    assertThat(pairs(sheet, "token", "selector", "passes"))
        .containsExactly("btn-color .btn-brand false", "btn-color .btn-plain true");
  }

  @Test
  void pairsWhatAJavaFxRulePutsTogether() throws IOException {
    String sheet =
        """
        .root { -ink: #999; -paper: #fff; -edge: #000; }
        .label { -fx-text-fill: -ink; -fx-background-color: -edge, -paper; }
        """;
    assertThat(pairs(sheet, "token", "on", "source", "passes"))
        .containsExactly("ink paper rule false");
  }
}
