package dev.hueproof.desktop.swing;

import static com.google.common.truth.Truth.assertThat;

import com.formdev.flatlaf.FlatPropertiesLaf;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.io.InputStream;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;

/** What installing a theme puts into FlatLaf. */
class FlatLafThemeTest {
  private final ThemeSwitch themes = FlatLafTheme.install(ThemeSwitch.of(DepotTokens.theme()));

  @Test
  void theExportedFileIsTheInstalledLook() throws Exception {
    EventThread.run(() -> themes.setMode(DepotMode.DARK));
    try (InputStream file = Depot.class.getResourceAsStream("depot.dark.flatlaf.properties")) {
      FlatPropertiesLaf exported = new FlatPropertiesLaf("depot", file);
      assertThat(exported.isDark()).isTrue();
      assertThat(exported.getProperties())
          .isEqualTo(((FlatPropertiesLaf) UIManager.getLookAndFeel()).getProperties());
    }
  }

  @Test
  void flatLafTakesTheType() {
    assertThat(
            List.of("h1.font", "h2.font", "small.font").stream()
                .map(UIManager::getFont)
                .map(font -> font.getFamily() + " " + font.getStyle() + " " + font.getSize())
                .toList())
        .containsExactly("Inter 1 28", "Inter 1 18", "Inter 0 12")
        .inOrder();
    // FlatLaf scales this one by the desktop's own font size.
    assertThat(UIManager.getFont("Button.font").getSize()).isWithin(1).of(14);
    assertThat(UIManager.getFont("Button.font").getFamily()).isEqualTo("Inter");
  }

  @Test
  void controlsHaveTheThemesHeights() {
    EventThread.run(
        () -> {
          int height = (int) DepotMode.LIGHT.controlHeight().px();
          assertThat(new JButton("Save").getPreferredSize().height).isWithin(1).of(height);
          assertThat(new JComboBox<>(new String[] {"Bolt"}).getPreferredSize().height)
              .isWithin(1)
              .of(height);
          assertThat(new JTable().getRowHeight())
              .isEqualTo((int) DepotTokens.SPACE_8.in(DepotMode.LIGHT).px());
        });
  }

  @Test
  void aBindingFollowsAChangeFromAnotherThread() {
    JButton bound = new JButton();
    SwingTheme.bind(themes, bound, DepotTokens.LINK, JButton::setForeground);
    assertThat(bound.getForeground().getRGB()).isEqualTo(DepotMode.LIGHT.link().argb());
    themes.setDark(true);
    assertThat(EventThread.get(bound::getForeground).getRGB())
        .isEqualTo(DepotMode.DARK.link().argb());
  }
}
