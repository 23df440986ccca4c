package dev.hueproof.desktop.swing;

import static com.google.common.truth.Truth.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatPropertiesLaf;
import dev.hueproof.desktop.matrix.Matrix;
import dev.hueproof.desktop.matrix.Matrix.Look;
import dev.hueproof.desktop.matrix.Need;
import dev.hueproof.desktop.matrix.Pixels;
import dev.hueproof.desktop.matrix.Reading;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Paints each Swing control in each state under FlatLaf, and measures the pixels. {@code
 * -Dlooks=FOLDER} measures the properties files in a folder, such as {@code navy-dark.properties},
 * in place of the installed theme.
 */
class FlatLafMatrixTest {
  private static final Map<Boolean, Map<String, Double>> STOCK_DISABLED_TEXT = new HashMap<>();
  private static List<Specimen<?>> specimens;

  @BeforeAll
  static void gather(@TempDir Path folder) throws IOException {
    specimens =
        Stream.of(
                ButtonSpecimens.all(),
                FieldSpecimens.all(),
                ChoiceSpecimens.all(),
                RangeSpecimens.all(),
                WindowSpecimens.all(Files.createFile(folder.resolve("parts.csv"))))
            .flatMap(List::stream)
            .toList();
  }

  @ParameterizedTest
  @MethodSource("dev.hueproof.desktop.matrix.Matrix#looks")
  void everyControlCanBeSeenInEveryState(Look look) throws IOException {
    Map<String, Double> stock =
        STOCK_DISABLED_TEXT.computeIfAbsent(look.dark(), FlatLafMatrixTest::stockDisabledText);
    install(look);
    double floor = Need.text(look.highContrast());
    List<Reading> readings =
        read(
            (specimen, state) -> true,
            (specimen, state) ->
                state == State.DISABLED ? stock.getOrDefault(specimen.name(), floor) : floor);
    for (String rows : List.of("selected list", "selected table", "selected tree")) {
      readings.add(selectionWithFocus(rows, readings));
    }
    assertThat(Matrix.report("flatlaf", look, readings)).isEmpty();
  }

  @Test
  void theMatrixFindsTheFaultsOfFlatLafsOwnLook() {
    EventThread.run(FlatLightLaf::setup);
    List<String> names = List.of("placeholder", "scroll bar");
    List<String> failed =
        read((specimen, state) -> names.contains(specimen.name()), (specimen, state) -> 4.5)
            .stream()
            .filter(reading -> !reading.passes())
            .map(Reading::part)
            .toList();
    assertThat(failed).containsAtLeast("\"Name\"", "edge", "focus", "thumb");
  }

  /** How much the selection's own colour changes with focus. An outline has too few pixels. */
  private static Reading selectionWithFocus(String control, List<Reading> readings) {
    BufferedImage focused = picture(control, State.FOCUSED, readings);
    double change = Pixels.change(picture(control, State.REST, readings), focused, 4000);
    return new Reading(control, State.FOCUSED.toString(), "selection", 1.03, change, focused);
  }

  private static BufferedImage picture(String control, State state, List<Reading> readings) {
    return readings.stream()
        .filter(each -> each.control().equals(control) && each.state().equals(state.toString()))
        .findFirst()
        .orElseThrow()
        .picture();
  }

  private static void install(Look look) throws IOException {
    String folder = System.getProperty("looks");
    if (folder != null) {
      FlatLaf laf = new FlatPropertiesLaf("file", Path.of(folder, look + ".properties").toFile());
      EventThread.run(() -> FlatLaf.setup(laf));
      return;
    }
    ThemeSwitch themes =
        ThemeSwitch.of(
            DepotTokens.theme().recolor(DepotTokens.BRAND, look.brand().hex()).orElseThrow());
    themes.setMode(DepotMode.valueOf(look.mode()));
    EventThread.run(() -> FlatLafTheme.install(themes));
  }

  /** The contrast that each control's disabled text has without Hueproof. */
  private static Map<String, Double> stockDisabledText(boolean dark) {
    EventThread.run(dark ? FlatDarkLaf::setup : FlatLightLaf::setup);
    return read((specimen, state) -> state == State.DISABLED, (specimen, state) -> 1).stream()
        .collect(Collectors.toMap(Reading::control, Reading::ratio, Math::min));
  }

  private static List<Reading> read(
      BiPredicate<Specimen<?>, State> wanted, ToDoubleBiFunction<Specimen<?>, State> textNeed) {
    List<Reading> readings = new ArrayList<>();
    Easel easel = EventThread.get(Easel::new);
    try {
      for (Specimen<?> specimen : specimens) {
        for (State state : specimen.states()) {
          if (wanted.test(specimen, state)) {
            readings.addAll(easel.read(specimen, state, textNeed.applyAsDouble(specimen, state)));
          }
        }
      }
    } finally {
      EventThread.run(easel::close);
    }
    return readings;
  }
}
