package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.fx.FxAudit;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.AuditReport;
import dev.hueproof.theme.Auditor;
import dev.hueproof.theme.ThemeSwitch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Modes, ignoring and pictures, called from the test's own thread. */
@ExtendWith(Fx.class)
class FxAuditorTest {
  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());
  private Label note;
  private Auditor<Node> auditor;

  @BeforeEach
  void makeScene() {
    Fx.run(
        () -> {
          note = new Label("Always black");
          note.setId("note");
          note.setStyle("-fx-text-fill: black");
          Scene scene = new Scene(new VBox(new Label("Total"), note), 200, 100);
          FxTheme.install(scene, themes);
          auditor = FxAudit.auditor(scene.getRoot());
        });
  }

  @Test
  void findsAndOutlinesWhatFailsInDarkModesAlone(@TempDir Path folder) throws IOException {
    AuditReport report = auditor.runInEveryMode(themes).savePictures(folder);

    for (DepotMode mode : DepotMode.values()) {
      var audit = report.audits().get(mode.modeName());
      assertThat(audit.failed()).hasSize(mode.isDarkMode() ? 1 : 0);
      assertThat(audit.passed().get(0).required()).isEqualTo(mode.isHighContrastMode() ? 7 : 4.5);
      var picture = ImageIO.read(folder.resolve(mode.modeName() + ".png").toFile());
      int[] pixels = picture.getRGB(0, 0, 200, 100, null, 0, 200);
      assertThat(pixels[199]).isEqualTo(audit.passed().get(0).background().argb());
      assertThat(Arrays.stream(pixels).anyMatch(pixel -> pixel == 0xffe00000))
          .isEqualTo(mode.isDarkMode());
    }
    assertThat(themes.current().mode()).isEqualTo(DepotMode.LIGHT);
  }

  @Test
  void ignoresAControlWithTheTextInIt() {
    AuditReport report = auditor.ignore(note, "Printed only").runInEveryMode(themes);
    report.assertClean();
    assertThat(report.ignored())
        .containsExactly(new AuditReport.Ignored("VBox > Label#note", "Printed only"));
  }

  @Test
  void aNodeOutsideASceneIsRefusedAndTheModeRestored() {
    themes.setMode(DepotMode.DARK);
    assertThrows(
        IllegalArgumentException.class, () -> FxAudit.auditor(new Pane()).runInEveryMode(themes));
    assertThat(themes.current().mode()).isEqualTo(DepotMode.DARK);
  }
}
