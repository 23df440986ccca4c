package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.annotation.ImportTokens;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javafx.css.CssParser;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Imported looked-up colours are those that JavaFX resolves on a node. */
@ExtendWith(Fx.class)
class FxImportTest {
  private static final String MODENA = "com/sun/javafx/scene/control/skin/modena/modena.css";
  private static final String ATLANTA = "atlantafx/base/theme/";
  private static final String FORMS = "imports/looked-up.css";

  @Theme
  @ImportTokens(MODENA)
  interface Modena {}

  @Theme
  @ImportTokens(value = ATLANTA + "primer-light.css", mode = "light")
  @ImportTokens(value = ATLANTA + "primer-dark.css", mode = "dark")
  interface AtlantaPrimer {}

  @Theme
  @ImportTokens(FORMS)
  interface LookedUp {}

  @Test
  void modena() {
    compare(ModenaTokens.theme(), MODENA, false, 57);
  }

  @Test
  void atlantaFx() {
    compare(AtlantaPrimerTokens.theme(), ATLANTA + "primer-light.css", false, 100);
    compare(AtlantaPrimerTokens.theme(), ATLANTA + "primer-dark.css", true, 100);
  }

  @Test
  void everyFormInBothModes() {
    compare(LookedUpTokens.theme(), FORMS, false, 16);
    compare(LookedUpTokens.theme(), FORMS, true, 16);
  }

  private static <M extends ThemeMode> void compare(
      ProvenTheme<M> theme, String file, boolean dark, int least) {
    Map<String, Rgba> theirs = Fx.get(() -> resolved(file, dark));
    Map<String, Object> ours = new TreeMap<>();
    theme.tokens().forEach(token -> ours.put(token.toString(), token.in(theme.mode(dark, false))));
    System.out.printf("%s: read %d of %d%n", file, ours.size(), theirs.size());
    assertThat(ours).containsExactlyEntriesIn(theirs);
    assertThat(ours.size()).isAtLeast(least);
  }

  /** Each colour that the file defines on the root, as the fill of a node in the scene. */
  private static Map<String, Rgba> resolved(String file, boolean dark) throws IOException {
    URL url = FxImportTest.class.getClassLoader().getResource(file);
    Pane root = new Pane();
    new Scene(root).getStylesheets().add(url.toExternalForm());
    root.getStyleClass().add(dark ? "dark" : "light");
    root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
    Map<String, Rgba> colors = new TreeMap<>();
    for (String name : lookups(url)) {
      Rectangle node = new Rectangle();
      node.setStyle("-fx-fill: " + name);
      root.getChildren().add(node);
      root.applyCss();
      if (node.getFill() instanceof Color color) {
        colors.put(
            Names.kebab(name.toLowerCase(Locale.ROOT)),
            Rgba.parse("#" + color.toString().substring(2)));
      }
    }
    return colors;
  }

  private static List<String> lookups(URL url) throws IOException {
    List<String> names = new ArrayList<>();
    try (InputStream in = url.openStream()) {
      new CssParser()
          .parse(new String(in.readAllBytes(), UTF_8)).getRules().stream()
              .filter(rule -> rule.getSelectors().get(0).toString().equals("*.root"))
              .flatMap(rule -> rule.getDeclarations().stream())
              .forEach(declaration -> names.add(declaration.getProperty()));
    }
    names.removeIf(name -> name.matches("-fx-(background-.*|padding|font-size)"));
    return names;
  }
}
