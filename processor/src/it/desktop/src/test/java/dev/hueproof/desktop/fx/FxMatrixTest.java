package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;

import atlantafx.base.theme.PrimerLight;
import dev.hueproof.desktop.matrix.Matrix;
import dev.hueproof.desktop.matrix.Matrix.Look;
import dev.hueproof.desktop.matrix.Need;
import dev.hueproof.desktop.matrix.Pixels;
import dev.hueproof.desktop.matrix.Reading;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Paints every control in every state, and measures the pixels. It uses the bare stylesheets, so
 * that what an installation does for unreadable text cannot hide a fault in them.
 */
@ExtendWith(Fx.class)
class FxMatrixTest {
  /** A focus indicator must change the area of a one-pixel outline around a check box. */
  private static final int FOCUS_AREA = 4 * 14 * Snapshot.SCALE * Snapshot.SCALE;

  private static final String FIELDS = ".text-input, .combo-box-base, .choice-box, .spinner";

  /** States are forced, since only one node at a time can really have the pointer or the focus. */
  private enum State {
    REST(null, ""),
    HOVERED(null, "hover"),
    FOCUSED(REST, ""),
    PRESSED(HOVERED, "hover armed pressed"),
    INVALID(null, "invalid danger"),
    INVALID_FOCUSED(INVALID, "invalid danger");

    /** The state to compare with to see the focus, or null if this one has no focus. */
    final State unfocused;

    final List<String> pseudoClasses;

    State(State unfocused, String pseudoClasses) {
      this.unfocused = unfocused;
      this.pseudoClasses = List.of(pseudoClasses.split(" "));
    }

    boolean isForFields() {
      return pseudoClasses.contains("invalid");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"modena", "atlantafx"})
  void everyControlIsReadableInEveryState(String toolkit) {
    boolean atlanta = toolkit.equals("atlantafx");
    if (atlanta) {
      Fx.run(() -> Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet()));
    }
    List<String> failures = new ArrayList<>();
    for (Look look : Matrix.looks()) {
      ThemeSwitch themes =
          ThemeSwitch.of(
              DepotTokens.theme().recolor(DepotTokens.BRAND, look.brand().hex()).orElseThrow());
      themes.setMode(DepotMode.valueOf(look.mode()));
      List<Reading> readings = Fx.get(() -> measureAll(themes.current(), atlanta, look));
      assertThat(readings.stream().map(reading -> reading.part().split(" ")[0]).distinct().toList())
          .containsAtLeast("text", "focus", "mark", "edge", "thumb", "progress");
      Matrix.report(toolkit, look, readings).forEach(each -> failures.add(look + ": " + each));
    }
    assertThat(String.join("\n", failures)).isEmpty();
  }

  private static List<Reading> measureAll(ActiveTheme theme, boolean atlanta, Look look) {
    String css = atlanta ? JavaFxFormat.atlanta(theme) : JavaFxFormat.modena(theme);
    String sheet =
        "data:text/css;base64,"
            + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    Color page = FxTheme.color(theme.color("page"));
    List<Specimen> controls = Specimens.standard();
    if (atlanta) {
      controls.addAll(AtlantaSpecimens.all());
    }
    FlowPane board = new FlowPane(14, 14);
    board.setPadding(new Insets(10));
    board.setPrefWrapLength(1200);
    controls.forEach(control -> board.getChildren().add(control.node()));
    Scene scene = new Scene(board);
    scene.getStylesheets().add(sheet);
    board.applyCss();
    board.autosize();
    board.layout();
    board.autosize();
    List<Reading> readings = measure(controls, page, look);
    for (Specimen window : WindowSpecimens.open(atlanta, sheet)) {
      readings.addAll(measure(List.of(window), page, look));
    }
    List.copyOf(Window.getWindows()).forEach(Window::hide);
    return readings;
  }

  /** The specimens share a scene, so each state takes one snapshot. */
  private static List<Reading> measure(List<Specimen> specimens, Color page, Look look) {
    List<Reading> readings = new ArrayList<>();
    Map<State, Snapshot> snapshots = new EnumMap<>(State.class);
    for (State state : State.values()) {
      List<Specimen> inState = specimens.stream().filter(each -> has(each, state)).toList();
      if (inState.isEmpty()) {
        continue;
      }
      inState.forEach(each -> force(each, state, true));
      Snapshot snapshot = new Snapshot(inState.get(0).node().getScene(), page);
      snapshots.put(state, snapshot);
      String name = state.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      for (Specimen each : inState) {
        BufferedImage cell = snapshot.around(each.node());
        double need = Need.text(look.highContrast());
        for (Parts.Part part : Parts.measure(each.node(), snapshot.picture(), need)) {
          readings.add(
              new Reading(each.name(), name, part.name(), part.need(), part.ratio(), cell));
        }
        if (state.unfocused != null) {
          BufferedImage before = snapshots.get(state.unfocused).around(each.node());
          double change = Pixels.change(before, cell, FOCUS_AREA);
          readings.add(new Reading(each.name(), name, "focus", Need.GRAPHIC, change, cell));
        }
      }
      inState.forEach(each -> force(each, state, false));
    }
    return readings;
  }

  private static boolean has(Specimen specimen, State state) {
    boolean isField =
        specimen.node().getStyleClass().stream()
            .anyMatch(name -> List.of(FIELDS.split(", ")).contains("." + name));
    return (isField || !state.isForFields())
        && (state.unfocused == null || !specimen.focus().isEmpty());
  }

  private static void force(Specimen specimen, State state, boolean on) {
    Node control = specimen.node();
    for (Node node : control.lookupAll("*")) {
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass("focused"), false);
      for (String name : state.pseudoClasses) {
        if (!name.isEmpty() && (node.equals(control) || !state.isForFields())) {
          node.pseudoClassStateChanged(PseudoClass.getPseudoClass(name), on);
        }
      }
    }
    if (state.unfocused != null) {
      control
          .lookup(specimen.focus())
          .pseudoClassStateChanged(PseudoClass.getPseudoClass("focused"), on);
    }
  }
}
