package com.example.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.annotation.Level;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.swing.SwingAudit;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.Color;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockroomTest {
  private final ThemeSwitch themes = FlatLafTheme.install(ThemeSwitch.of(DepotTokens.theme()));
  private JFrame window;

  @BeforeEach
  void open() {
    Screen.run(
        () -> {
          window = Stockroom.window(themes);
          window.setVisible(true);
          window.getRootPane().getDefaultButton().doClick(0);
        });
  }

  @AfterEach
  void close() {
    Screen.run(window::dispose);
  }

  private void pick(String choice, int index) {
    Screen.run(
        () ->
            Screen.all(window, JComboBox.class).stream()
                .filter(box -> choice.equals(box.getName()))
                .forEach(box -> box.setSelectedIndex(index)));
  }

  @ParameterizedTest
  @CsvSource({"1, #ffd400", "2, #0b1f4b", "3, #ff4fa3"})
  void isReadableAndPaintsTheTokensInEveryMode(int brand, String hex) throws Exception {
    pick("Brand", brand);
    for (DepotMode mode : DepotMode.values()) {
      pick("Mode", mode.ordinal() + 1);
      ActiveTheme active = themes.current();
      assertThat(active.get(DepotTokens.BRAND).hex()).isEqualTo(hex);
      assertThat(active.mode()).isEqualTo(mode);

      assertThat(Screen.colors(window.getRootPane().getDefaultButton()))
          .contains(active.get(DepotTokens.PRIMARY));
      // The table does not have the focus, so its selected row is grey.
      assertThat(Screen.colors(Screen.all(window, JTable.class).get(0)))
          .containsAtLeast(active.get(DepotTokens.INPUT), active.get(DepotTokens.SECONDARY));
      assertThat(Screen.colors(Screen.all(window, StockChart.class).get(0)))
          .containsAtLeast(active.get(DepotTokens.CARD), active.get(DepotTokens.CHART2));

      ContrastAudit audit = SwingAudit.of(window, mode.isHighContrastMode() ? Level.AAA : Level.AA);
      assertThat(audit.failed()).isEmpty();
      assertThat(audit.passed().stream().map(ContrastAudit.Reading::text).toList())
          .containsAtLeast(
              "Add to stock", "Enter the part's name.", "Running low", "Such as Washer");
      assertThat(audit.unknown().stream().map(Object::toString).toList().toString())
          .matches("\\[[^,]*StockChart\\[1]: it has custom painting]");
    }
  }

  @Test
  void theAuditFindsAPlantedFault() {
    JLabel label = Screen.all(window, JLabel.class).get(0);
    Screen.run(() -> label.setForeground(new Color(0xbbbbbb)));
    assertThat(SwingAudit.of(window).failed().toString())
        .endsWith(
            "Header[0] > JLabel[0]: \"Stockroom\" (#bbbbbb on #ffffff) is 1.91:1 and needs 3:1]");
  }
}
