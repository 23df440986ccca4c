package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.Paint;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Java2D and JavaFX paint for translucent layers lies within the bounds that are proven. */
@ExtendWith(Fx.class)
class BlendingTest {
  private static final int COLUMNS = 64;
  private static final int CELL = 16;
  private static final int SIDE = COLUMNS * CELL;

  /** At {@link #FONT_SIZE}, this glyph covers the middle of a cell whole. */
  private static final String GLYPH = "\u25a0";

  private static final int FONT_SIZE = 14;
  private static final int BASELINE = 12;

  /** Each is an opaque colour under one to four translucent ones. */
  private static final List<List<Rgba>> STACKS = stacks(new Random(1));

  private static List<List<Rgba>> stacks(Random random) {
    List<List<Rgba>> stacks = new ArrayList<>();
    for (int i = 0; i < COLUMNS * COLUMNS; i++) {
      List<Rgba> stack = new ArrayList<>();
      for (int layer = 0; layer <= 1 + i % 4; layer++) {
        int alpha = layer == 0 ? 255 : 1 + random.nextInt(random.nextBoolean() ? 40 : 254);
        stack.add(new Rgba(random.nextInt(256), random.nextInt(256), random.nextInt(256), alpha));
      }
      stacks.add(stack);
    }
    return stacks;
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void java2d(boolean premultiplied, boolean textOnTop) {
    int type = premultiplied ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(SIDE, SIDE, type);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font("DejaVu Sans", Font.PLAIN, FONT_SIZE));
    draw(
        textOnTop,
        (color, x, y, isText) -> {
          graphics.setColor(new java.awt.Color(color.argb(), true));
          if (isText) {
            graphics.drawString(GLYPH, x + 1, y + BASELINE);
          } else {
            graphics.fillRect(x, y, CELL, CELL);
          }
        });
    graphics.dispose();
    assertWithinBounds("Java2D", textOnTop, image::getRGB);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void javaFx(boolean textOnTop) {
    Group root = new Group();
    draw(
        textOnTop,
        (color, x, y, isText) -> {
          Color fill = Color.rgb(color.red(), color.green(), color.blue(), color.alpha() / 255.0);
          if (isText) {
            Text text = new Text(x + 1, y + BASELINE, GLYPH);
            text.setFont(javafx.scene.text.Font.font("DejaVu Sans", FONT_SIZE));
            text.setFill(fill);
            root.getChildren().add(text);
          } else {
            Region region = new Region();
            region.setManaged(false);
            region.resizeRelocate(x, y, CELL, CELL);
            region.setBackground(Background.fill(fill));
            root.getChildren().add(region);
          }
        });
    PixelReader pixels = Fx.get(() -> new Scene(root, SIDE, SIDE).snapshot(null).getPixelReader());
    assertWithinBounds("JavaFX", textOnTop, pixels::getArgb);
  }

  private interface Brush {
    void draw(Rgba color, int x, int y, boolean isText);
  }

  private static void draw(boolean textOnTop, Brush brush) {
    for (int i = 0; i < STACKS.size(); i++) {
      List<Rgba> stack = STACKS.get(i);
      for (int layer = 0; layer < stack.size(); layer++) {
        boolean isText = textOnTop && layer == stack.size() - 1;
        brush.draw(stack.get(layer), i % COLUMNS * CELL, i / COLUMNS * CELL, isText);
      }
    }
  }

  private static void assertWithinBounds(String toolkit, boolean text, IntBinaryOperator pixels) {
    int[] worst = new int[4];
    List<String> outside = new ArrayList<>();
    for (int i = 0; i < STACKS.size(); i++) {
      List<Rgba> stack = STACKS.get(i);
      Paint paint = Paint.solid(stack.get(0));
      for (Rgba layer : stack) {
        paint = paint.coveredBy(layer);
      }
      int pixel = pixels.applyAsInt(i % COLUMNS * CELL + CELL / 2, i / COLUMNS * CELL + CELL / 2);
      for (int shift = 0; shift < 24; shift += 8) {
        int seen = pixel >> shift & 255;
        int error = Math.abs(seen - (paint.expected().argb() >> shift & 255));
        worst[stack.size() - 2] = Math.max(worst[stack.size() - 2], error);
        if (seen < (paint.darkest().argb() >> shift & 255)
            || seen > (paint.lightest().argb() >> shift & 255)) {
          outside.add(stack + " is " + Integer.toHexString(pixel) + ", outside " + paint);
        }
      }
    }
    String errors =
        toolkit
            + (text ? " text" : " fills")
            + ", largest error by depth: "
            + Arrays.toString(worst);
    System.out.println(errors);
    assertWithMessage("%s; %s outside", errors, outside.size())
        .that(outside.stream().limit(3).toList())
        .isEmpty();
  }
}
