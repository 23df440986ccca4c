package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;

import atlantafx.base.theme.PrimerLight;
import dev.hueproof.color.Rgba;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.value.Border;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.Gradient;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.animation.Interpolator;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.effect.DropShadow;
import javafx.scene.effect.Effect;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens beyond colour, judged by what JavaFX paints and lays out. */
@ExtendWith(Fx.class)
class FxValuesTest {
  private static final Rgba BLACK = Rgba.parse("black");
  private static final Rgba WHITE = Rgba.parse("white");

  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());

  private static Length px(double value) {
    return Length.of(value, Length.Unit.PX);
  }

  /** A white box of 200 by 100 at (50, 50), on white. */
  private static PixelReader paint(Consumer<Region> style) {
    return Fx.get(
        () -> {
          Region box = new Region();
          box.setPrefSize(200, 100);
          box.resize(200, 100);
          box.setBackground(Background.fill(Color.WHITE));
          style.accept(box);
          SnapshotParameters view = new SnapshotParameters();
          view.setViewport(new Rectangle2D(-50, -50, 300, 200));
          return new Group(box).snapshot(view, null).getPixelReader();
        });
  }

  private static double ink(PixelReader pixels, int x, int y) {
    return 1 - pixels.getColor(x, y).getRed();
  }

  private static PixelReader shadow(int y, int blur, int spread, boolean inset) {
    Shadow.Layer layer = new Shadow.Layer(px(0), px(y), px(blur), px(spread), BLACK, inset);
    return paint(box -> box.setEffect(FxTheme.effect(new Shadow(List.of(layer)))));
  }

  private static PixelReader fill(double angle, Gradient.Stop... stops) {
    Gradient gradient = new Gradient(angle, List.of(stops));
    return paint(
        box -> box.setBackground(Background.fill(FxTheme.paint(gradient, box.getLayoutBounds()))));
  }

  private static void show(ThemeSwitch themes, boolean atlanta, Node... nodes) {
    Scene scene = new Scene(new VBox(nodes), 1260, 1000);
    if (atlanta) {
      Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
      FxTheme.installAtlanta(scene, themes);
    } else {
      FxTheme.install(scene, themes);
    }
    Fx.show(scene);
  }

  private static double corner(Region region) {
    return region.getBackground().getFills().stream()
        .filter(fill -> fill.getInsets().equals(Insets.EMPTY))
        .findFirst()
        .orElseThrow()
        .getRadii()
        .getTopLeftHorizontalRadius();
  }

  @Test
  void aFontIsTheFirstFamilyThatExists() {
    Font heading = FxTheme.font(DepotMode.LIGHT.typeHeading());
    assertThat(heading.getName()).isEqualTo("Inter Bold");
    assertThat(heading.getSize()).isWithin(0.01).of(18.4);
    assertThat(FxTheme.font(StarkMode.LIGHT.typeBody()).getName()).isEqualTo("Monospaced Regular");
  }

  @Test
  void insetsGrowALabel() {
    Fx.run(
        () -> {
          Label plain = new Label("Hinge");
          Label padded = new Label("Hinge");
          padded.setPadding(FxTheme.insets(px(6), Length.of(1, Length.Unit.REM)));
          Fx.show(new Scene(new VBox(plain, padded)));
          assertThat(padded.getWidth() - plain.getWidth()).isEqualTo(32);
          assertThat(padded.getHeight() - plain.getHeight()).isEqualTo(12);
        });
  }

  @Test
  void aShadowFadesAsTheNormalDistributionDoes() {
    // The box ends at 150 and the shadow's edge is at 160. CSS makes one deviation 10 pixels.
    PixelReader pixels = shadow(10, 20, 0, false);
    assertThat(ink(pixels, 150, 149)).isEqualTo(0);
    assertThat(ink(pixels, 150, 150)).isWithin(0.02).of(0.829);
    assertThat(ink(pixels, 150, 160)).isWithin(0.02).of(0.480);
    assertThat(ink(pixels, 150, 170)).isWithin(0.02).of(0.147);
  }

  @Test
  void aShadowMayBeSharpInsetOrNone() {
    PixelReader ring = shadow(0, 0, 3, false);
    assertThat(List.of(ink(ring, 150, 152), ink(ring, 150, 153)))
        .containsExactly(1.0, 0.0)
        .inOrder();
    PixelReader inset = shadow(4, 0, 0, true);
    assertThat(List.of(ink(inset, 150, 53), ink(inset, 150, 54)))
        .containsExactly(1.0, 0.0)
        .inOrder();
    PixelReader none = paint(box -> box.setEffect(FxTheme.effect(new Shadow(List.of()))));
    assertThat(ink(none, 150, 150)).isEqualTo(0);
  }

  @Test
  void anObservedShadowIsItsWidestLayerInEachMode() {
    ObservableValue<Effect> effect =
        FxTheme.observe(themes, DepotTokens.SHADOW_MEDIUM, FxTheme::effect);
    assertThat(((DropShadow) effect.getValue()).getOffsetY()).isEqualTo(4);
    themes.setMode(DepotMode.DARK);
    assertThat(((DropShadow) Fx.get(effect::getValue)).getColor().toString())
        .isEqualTo("0x00000088");
  }

  @ParameterizedTest
  @CsvSource({"SOLID, 1, 1", "GROOVE, 1, 1", "DASHED, 0.4, 0.8", "DOTTED, 0.3, 0.6"})
  void aBorderHasItsWidthItsGapsAndItsCorners(Border.Line line, double least, double most) {
    PixelReader pixels =
        paint(box -> box.setBorder(FxTheme.border(new Border(px(4), line, BLACK), px(12))));
    double mean =
        IntStream.range(70, 230).mapToDouble(x -> ink(pixels, x, 52)).average().orElseThrow();
    assertThat(mean).isAtLeast(least);
    assertThat(mean).isAtMost(most);
    assertThat(IntStream.range(70, 230).mapToDouble(x -> ink(pixels, x, 54)).sum()).isEqualTo(0);
    assertThat(ink(pixels, 51, 51)).isEqualTo(0);
  }

  @Test
  void aGradientEndsInTheCornersAndMayHaveAHardEdge() {
    PixelReader slant = fill(45, new Gradient.Stop(BLACK, 0), new Gradient.Stop(WHITE, 1));
    assertThat(ink(slant, 50, 149)).isWithin(0.02).of(1);
    assertThat(ink(slant, 249, 50)).isWithin(0.02).of(0);
    assertThat(ink(slant, 50, 50)).isWithin(0.02).of(2 / 3.0);
    PixelReader split = fill(90, new Gradient.Stop(BLACK, 0.5), new Gradient.Stop(WHITE, 0.5));
    assertThat(List.of(ink(split, 147, 99), ink(split, 153, 99)))
        .containsExactly(1.0, 0.0)
        .inOrder();
  }

  @Test
  void anEasingIsJavaFxsSplineAndMayOvershoot() {
    Interpolator ours = FxTheme.interpolator(DepotMode.LIGHT.easingStandard());
    for (double time = 0; time <= 1; time += 0.125) {
      assertThat(ours.interpolate(0.0, 1.0, time))
          .isWithin(0.002)
          .of(Interpolator.SPLINE(0.2, 0, 0, 1).interpolate(0.0, 1.0, time));
    }
    Interpolator back = FxTheme.interpolator(new CubicBezier(0.34, 1.56, 0.64, 1));
    assertThat(back.interpolate(0.0, 1.0, 0.57)).isGreaterThan(1.09);
  }

  @Test
  void aDurationKeepsFractionsOfAMillisecond() {
    assertThat(FxTheme.duration(Duration.ofNanos(1_500_000)).toMillis()).isEqualTo(1.5);
  }

  @ParameterizedTest(name = "AtlantaFX: {0}")
  @ValueSource(booleans = {false, true})
  void theStylesheetGivesTypeCornersAndShadows(boolean atlanta) {
    Fx.run(
        () -> {
          Button button = new Button("Save");
          Label card =
              Gallery.styled(
                  new Label("Card"),
                  "token-type-heading",
                  "token-radius-large",
                  "token-shadow-large");
          card.setStyle("-fx-background-color: -token-card");
          NumberAxis axis = new NumberAxis();
          show(themes, atlanta, button, card, axis);
          assertThat(axis.getTickLabelFont().getName()).isEqualTo("Inter Regular");
          assertThat(button.getFont().getName()).isEqualTo("Inter Regular");
          assertThat(button.getFont().getSize()).isWithin(0.1).of(13.91);
          assertThat(corner(button)).isEqualTo(6);
          assertThat(card.getFont().getName()).isEqualTo("Inter Bold");
          assertThat(card.getFont().getSize()).isWithin(0.1).of(18.4);
          assertThat(corner(card)).isEqualTo(12);
          assertThat(((DropShadow) card.getEffect()).getRadius()).isEqualTo(48);
        });
  }

  @Test
  void modenasControlsHaveTheControlHeight() {
    Fx.run(
        () -> {
          Region[] controls = {new Button("Save"), new TextField(), new ComboBox<String>()};
          show(themes, false, controls);
          for (Region control : controls) {
            assertThat(control.getHeight()).isWithin(1).of(DepotMode.LIGHT.controlHeight().px());
          }
        });
  }

  @ParameterizedTest(name = "AtlantaFX: {0}")
  @ValueSource(booleans = {false, true})
  void awkwardValuesRaiseNoWarning(boolean atlanta) {
    Fx.run(
        () -> {
          Gallery gallery = new Gallery();
          Button button = Gallery.styled(new Button("Save"), "token-shadow-small");
          Label label = Gallery.styled(new Label("Wide"), "token-shadow-large");
          show(ThemeSwitch.of(StarkTokens.theme()), atlanta, button, label, gallery);
          gallery.openPopups();
          assertThat(button.getFont().getFamily()).isEqualTo("Monospaced");
          assertThat(corner(button)).isEqualTo(0);
          assertThat(((DropShadow) label.getEffect()).getRadius()).isEqualTo(127);
        });
  }
}
