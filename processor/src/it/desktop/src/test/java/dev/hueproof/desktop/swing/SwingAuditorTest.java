package dev.hueproof.desktop.swing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.annotation.Level;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.swing.SwingAudit;
import dev.hueproof.theme.AuditReport;
import dev.hueproof.theme.Auditor;
import dev.hueproof.theme.SystemAppearance;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.Color;
import java.awt.Component;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.swing.ImageIcon;
import javax.swing.JDesktopPane;
import javax.swing.JInternalFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modes, ignoring, assertions and pictures, on a panel that is in no window. */
class SwingAuditorTest {
  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());
  private JPanel panel;
  private JLabel note;
  private Auditor<Component> auditor;

  @BeforeEach
  void makePanel() {
    EventThread.run(
        () -> {
          FlatLafTheme.install(themes);
          note = new JLabel("Note");
          note.setName("note");
          panel = new JPanel(new GridLayout(0, 1));
          panel.add(new JLabel("Total"));
          panel.add(note);
          panel.setSize(400, 600);
        });
    auditor = SwingAudit.auditor(panel);
  }

  @Test
  void auditsEachModeInItsOwnColorsAtItsOwnLevel() {
    themes.setMode(DepotMode.DARK);
    AuditReport report = auditor.runInEveryMode(themes);

    report.assertClean();
    for (DepotMode mode : DepotMode.values()) {
      var reading = report.audits().get(mode.modeName()).passed().get(0);
      assertThat(reading.foreground()).isEqualTo(mode.text());
      assertThat(reading.required()).isEqualTo(mode.isHighContrastMode() ? 7 : 4.5);
    }
    assertThat(themes.current().mode()).isEqualTo(DepotMode.DARK);
    assertThat(SwingAudit.of(panel).passed().get(0).foreground()).isEqualTo(DepotMode.DARK.text());
  }

  @Test
  void followsTheSystemAgainAfterAnException() {
    themes.followSystem(() -> new SystemAppearance(true, false));
    Auditor<Component> broken = auditor.ignoreIf(part -> part.getName().isEmpty(), "Throws");

    assertThrows(NullPointerException.class, () -> broken.runInEveryMode(themes));
    assertThat(themes.isFollowingSystem()).isTrue();
    assertThat(themes.current().mode()).isEqualTo(DepotMode.DARK);
    themes.setMode(DepotMode.LIGHT);
  }

  @Test
  void aSwitchThatTheWindowDoesNotFollowIsNotClean() {
    AuditReport report = auditor.runInEveryMode(ThemeSwitch.of(DepotTokens.theme()));
    assertThat(assertThrows(AssertionError.class, report::assertNoFailures))
        .hasMessageThat()
        .contains("looks the same in every mode");
  }

  @Test
  void anIgnoredComponentIsListedWithItsReason() {
    EventThread.run(() -> note.setForeground(Color.LIGHT_GRAY));
    assertThrows(AssertionError.class, auditor.run(Level.AA)::assertNoFailures);

    AuditReport report = auditor.ignore(note, "A watermark").run(Level.AA);
    report.assertClean();
    assertThat(report.toString())
        .isEqualTo(
            "current: 1 passed, 0 failed, 0 unknown\nignored JPanel > JLabel#note: A watermark");
    assertThrows(IllegalArgumentException.class, () -> auditor.ignore(note, " "));
  }

  @Test
  void noFailuresAllowsUnknownsButNotSilence() {
    BufferedImage photo = new BufferedImage(90, 60, BufferedImage.TYPE_INT_RGB);
    EventThread.run(() -> note.setIcon(new ImageIcon(photo)));
    AuditReport report = auditor.run(Level.AA);
    report.assertNoFailures();
    assertThrows(AssertionError.class, report::assertClean);

    AuditReport silent = auditor.ignore(panel, "Everything").run(Level.AA);
    assertThat(assertThrows(AssertionError.class, silent::assertNoFailures))
        .hasMessageThat()
        .contains("no text but what is ignored");
  }

  @Test
  void titleBarsDialogIconsAndDisabledTabsAreClean() {
    EventThread.run(
        () -> {
          JInternalFrame frame = new JInternalFrame("Title", true, true, true, true);
          frame.setFrameIcon(new ImageIcon(new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB)));
          frame.setBounds(10, 10, 250, 80);
          frame.setVisible(true);
          JDesktopPane desktop = new JDesktopPane();
          desktop.add(frame);
          JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
          tabs.addTab("On", new JPanel());
          tabs.addTab("Off", new JPanel());
          tabs.setEnabledAt(1, false);
          panel.add(desktop);
          panel.add(tabs);
          panel.add(new JOptionPane("Sure?", JOptionPane.WARNING_MESSAGE));
        });
    AuditReport report = auditor.run(Level.AA);
    report.assertClean();
    assertThat(report.audits().get("current").passed().stream().map(read -> read.text()).toList())
        .containsExactly("Total", "Note", "Title", "On", "Sure?", "OK");
  }

  @Test
  void aPictureOutlinesTheFailuresOfItsMode(@TempDir Path folder) throws IOException {
    EventThread.run(() -> note.setForeground(Color.BLACK));
    AuditReport report = auditor.runInEveryMode(themes).savePictures(folder.resolve("new"));

    BufferedImage dark = ImageIO.read(folder.resolve("new/dark.png").toFile());
    assertThat(dark.getRGB(399, 0))
        .isEqualTo(report.audits().get("dark").passed().get(0).background().argb());
    assertThat(red(dark).isEmpty()).isFalse();
    assertThat(note.getBounds().contains(red(dark))).isTrue();
    assertThat(red(ImageIO.read(folder.resolve("new/light.png").toFile())).isEmpty()).isTrue();
  }

  /** The bounds of the pixels that have a failure's colour. */
  private static Rectangle red(BufferedImage image) {
    Rectangle bounds = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == 0xffe00000) {
          bounds.add(x, y);
        }
      }
    }
    return bounds;
  }
}
