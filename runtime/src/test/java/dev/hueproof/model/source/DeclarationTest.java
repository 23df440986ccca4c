package dev.hueproof.model.source;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.define.Definer;
import dev.hueproof.model.definition.ThemeDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclarationTest {
  private static String identity(AnnotationType type, Attribute attribute, String... values) {
    return Declaration.of(type).with(attribute, List.of(values)).identity();
  }

  @Test
  void namesMatchInAnySpelling() {
    assertThat(identity(AnnotationType.MODE, Attribute.NAME, "highContrast"))
        .isEqualTo(identity(AnnotationType.MODE, Attribute.NAME, "high-contrast"));
    assertThat(identity(AnnotationType.MODE, Attribute.NAME, "dark"))
        .isNotEqualTo(identity(AnnotationType.MODE, Attribute.NAME, "light"));
    assertThat(identity(AnnotationType.MODE, Attribute.NAME, "wide"))
        .isNotEqualTo(identity(AnnotationType.MEDIA, Attribute.NAME, "wide"));
  }

  @Test
  void conditionsMatchInAnyOrder() {
    assertThat(identity(AnnotationType.TOKEN, Attribute.WHEN, "dark", "wideScreen"))
        .isEqualTo(identity(AnnotationType.TOKEN, Attribute.WHEN, "wide-screen", "dark"));
    assertThat(identity(AnnotationType.TOKEN, Attribute.WHEN, "dark"))
        .isNotEqualTo(identity(AnnotationType.TOKEN, Attribute.WHEN));
  }

  @Test
  void distinctSetsMatchInAnyOrderButOnlyInOneSpelling() {
    assertThat(identity(AnnotationType.DISTINCT, Attribute.VALUE, "a", "b"))
        .isEqualTo(identity(AnnotationType.DISTINCT, Attribute.VALUE, "b", "a", "b"));
    assertThat(identity(AnnotationType.DISTINCT, Attribute.VALUE, "onPage"))
        .isNotEqualTo(identity(AnnotationType.DISTINCT, Attribute.VALUE, "on-page"));
  }

  @Test
  void statingTheDefaultOfKeyChangesNothing() {
    String unstated = Declaration.of(AnnotationType.RECIPE).identity();
    assertThat(identity(AnnotationType.RECIPE, Attribute.SLOT, "root")).isEqualTo(unstated);
    assertThat(identity(AnnotationType.RECIPE, Attribute.SLOT, "icon")).isNotEqualTo(unstated);
  }

  @Test
  void importsDifferByFileModeAndPrefixOnly() {
    String unstated = Declaration.of(AnnotationType.IMPORT_TOKENS).identity();
    for (Attribute key : List.of(Attribute.VALUE, Attribute.MODE, Attribute.PREFIX)) {
      assertThat(identity(AnnotationType.IMPORT_TOKENS, key, "x")).isNotEqualTo(unstated);
    }
    assertThat(identity(AnnotationType.IMPORT_TOKENS, Attribute.EXCEPT, "x")).isEqualTo(unstated);
  }

  @Test
  void storedThemeKeepsNamesThatTheTableDoesNotKnow() {
    String stored =
        """
        hueproof-theme\t1
        theme\tAcme\t
        @\tTheme
        .later\ta\tb
        .name\tshop
        @\tLater
        .name\tx
        method\tpage\tdev.hueproof.color.Rgba\t
        @\tSurface
        .later\t1
        """;
    ThemeSource source = StoredSource.read(stored);
    assertThat(StoredSource.write(source)).isEqualTo(stored);
    assertThat(source.annotations().get(1).identity()).isEqualTo("Later");
    ThemeDefinition theme = Definer.define(source);
    assertThat(theme.problems()).isEmpty();
    assertThat(theme.name()).isEqualTo("shop");
  }
}
