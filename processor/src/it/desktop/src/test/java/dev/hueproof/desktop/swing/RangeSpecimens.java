package dev.hueproof.desktop.swing;

import static dev.hueproof.desktop.swing.Widgets.first;
import static dev.hueproof.desktop.swing.Widgets.set;
import static dev.hueproof.desktop.swing.Widgets.sized;
import static dev.hueproof.desktop.swing.Widgets.with;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSplitPane;
import javax.swing.plaf.basic.BasicSplitPaneDivider;

/** Controls that show a position: sliders, progress bars, scroll bars and split panes. */
final class RangeSpecimens {
  private RangeSpecimens() {}

  static List<Specimen<?>> all() {
    return List.of(
        Specimen.of("slider", () -> sized(new JSlider(), 140, 20))
            .inEveryState()
            .with("thumb", (c, p) -> p.against(c, new Rectangle(68, 6, 4, 8), 0, 0))
            .with("value", (c, p) -> p.against(c, new Rectangle(20, 8, 20, 4), 110, 10)),
        Specimen.of("slider with a scale", RangeSpecimens::scale)
            .also(State.DISABLED)
            .with("ticks", (c, p) -> p.mark(c, new Rectangle(0, 21, 40, 6))),
        Specimen.of("progress bar", () -> set(new JProgressBar(), c -> c.setValue(50)))
            .with("progress", RangeSpecimens::progress),
        Specimen.of("progress bar with text", RangeSpecimens::progressWithText)
            .with("progress", RangeSpecimens::progress),
        Specimen.of("scroll bar", RangeSpecimens::scrollBar)
            .also(State.HOVERED, State.PRESSED)
            .with("thumb", (c, p) -> p.against(c, middle(c), 25, 5)),
        Specimen.of("scroll button", () -> with(scrollBar(), "JScrollBar.showButtons", true))
            .aimedAt(c -> first(c, AbstractButton.class))
            .also(State.HOVERED, State.PRESSED)
            .with("arrow", (c, p) -> p.mark(first(c, AbstractButton.class))),
        Specimen.of("split pane", RangeSpecimens::splitPane)
            .with("grip", (c, p) -> p.mark(first(c, BasicSplitPaneDivider.class))));
  }

  private static JSlider scale() {
    JSlider slider = new JSlider();
    slider.setMajorTickSpacing(50);
    slider.setMinorTickSpacing(5);
    slider.setPaintTicks(true);
    slider.setPaintLabels(true);
    return slider;
  }

  private static JProgressBar progressWithText() {
    JProgressBar bar = new JProgressBar();
    bar.setValue(50);
    bar.setString("Half is done");
    bar.setStringPainted(true);
    return bar;
  }

  private static double progress(JProgressBar bar, Painting painting) {
    return painting.against(bar, new Rectangle(10, 1, 10, 2), bar.getWidth() - 10, 2);
  }

  private static JScrollBar scrollBar() {
    return sized(new JScrollBar(JScrollBar.HORIZONTAL, 35, 30, 0, 100), 140, 10);
  }

  private static JSplitPane splitPane() {
    JSplitPane pane = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, new JPanel(), new JPanel());
    pane.setResizeWeight(0.5);
    return sized(pane, 80, 40);
  }

  private static Rectangle middle(Component component) {
    return new Rectangle(component.getWidth() / 2 - 3, component.getHeight() / 2 - 1, 6, 2);
  }
}
