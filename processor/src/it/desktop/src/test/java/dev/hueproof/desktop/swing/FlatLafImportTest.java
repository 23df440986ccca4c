package dev.hueproof.desktop.swing;

import static com.google.common.truth.Truth.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.hueproof.annotation.ImportTokens;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Imported properties have the colours that FlatLaf puts in its UI defaults. */
@EnabledOnOs(OS.LINUX)
class FlatLafImportTest {
  private static final String CORE = "com/formdev/flatlaf/";

  @Theme
  @ImportTokens(value = CORE + "FlatLaf.properties", contexts = "platform=linux")
  @ImportTokens(CORE + "FlatLightLaf.properties")
  @ImportTokens(CORE + "FlatDarkLaf.properties")
  interface FlatCore {}

  @Theme
  @ImportTokens("imports/FlatLaf.properties")
  interface FlatFunctions {}

  @Test
  void flatLafsOwnFiles() throws IOException {
    Set<String> keys =
        keys(
            CORE + "FlatLaf.properties",
            CORE + "FlatLightLaf.properties",
            CORE + "FlatDarkLaf.properties");
    assertThat(compare(FlatCoreTokens.theme(), keys)).isAtLeast(0.95);
  }

  @Test
  void everyFunctionAndOption() throws IOException {
    FlatLaf.registerCustomDefaultsSource("imports");
    try {
      assertThat(compare(FlatFunctionsTokens.theme(), keys("imports/FlatLaf.properties")))
          .isEqualTo(1.0);
    } finally {
      FlatLaf.unregisterCustomDefaultsSource("imports");
    }
  }

  /** Fails if a colour differs, and returns the share of FlatLaf's colours that were read. */
  private static <M extends ThemeMode> double compare(ProvenTheme<M> theme, Set<String> keys) {
    int colors = 0;
    int read = 0;
    List<String> wrong = new ArrayList<>();
    for (boolean dark : List.of(false, true)) {
      FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
      for (String key : keys) {
        Color color = UIManager.getColor(key);
        Rgba theirs = color == null ? null : Rgba.fromArgb(color.getRGB());
        Object ours =
            theme.find(Names.kebab(key)).map(it -> it.in(theme.mode(dark, false))).orElse(null);
        colors += theirs == null ? 0 : 1;
        read += ours instanceof Rgba ? 1 : 0;
        if (ours instanceof Rgba && !ours.equals(theirs)) {
          wrong.add(key + " is " + ours + ", not " + theirs);
        }
      }
    }
    System.out.printf("%s: read %d of %d, %d wrong%n", theme.name(), read, colors, wrong.size());
    assertThat(wrong).isEmpty();
    return (double) read / colors;
  }

  private static Set<String> keys(String... files) throws IOException {
    Properties properties = new Properties();
    for (String file : files) {
      try (InputStream in = FlatLafImportTest.class.getClassLoader().getResourceAsStream(file)) {
        properties.load(in);
      }
    }
    Set<String> keys = new TreeSet<>();
    properties.stringPropertyNames().forEach(key -> keys.add(key.replaceAll("\\[\\w+]", "")));
    keys.removeIf(key -> key.startsWith("@") || key.startsWith("*"));
    return keys;
  }
}
