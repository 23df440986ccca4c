package dev.hueproof.desktop.swing;

import dev.hueproof.desktop.matrix.Need;
import dev.hueproof.desktop.matrix.Pixels;
import dev.hueproof.desktop.matrix.Reading;
import java.awt.Component;
import java.awt.Container;
import java.awt.DefaultKeyboardFocusManager;
import java.awt.FlowLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.RepaintManager;
import javax.swing.text.JTextComponent;

/**
 * Puts controls into their states and measures them. Make and close it on the event thread. Its
 * window never shows: the easel sends the mouse events itself, and tells Swing which component has
 * the focus.
 */
final class Easel {
  /** The name of a button that is to be the window's default one. */
  static final String DEFAULT_BUTTON = "default";

  /** The fewest pixels that show focus: a line 40 long and 1 thick, before scaling. */
  private static final int FOCUS_PIXELS = 40 * Painting.SCALE * Painting.SCALE;

  private final KeyboardFocusManager realFocus =
      KeyboardFocusManager.getCurrentKeyboardFocusManager();
  private final JFrame window = new JFrame("Stockroom");
  private Component focused;

  Easel() {
    window.addNotify();
    RepaintManager.currentManager(window).setDoubleBufferingEnabled(false);
    KeyboardFocusManager.setCurrentKeyboardFocusManager(
        new DefaultKeyboardFocusManager() {
          @Override
          public Component getFocusOwner() {
            return focused;
          }

          @Override
          public Component getPermanentFocusOwner() {
            return focused;
          }

          @Override
          public Window getActiveWindow() {
            return window;
          }
        });
  }

  /** Measures a control in one state. Of a disabled control, only the text is measured. */
  <C extends JComponent> List<Reading> read(Specimen<C> specimen, State state, double textNeed) {
    C control = EventThread.get(specimen.maker());
    JPanel panel = EventThread.get(() -> mount(control));
    // A file chooser lists its folder on another thread.
    for (int i = 0; i < 500 && EventThread.get(() -> isLoading(control)); i++) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
    return EventThread.get(() -> measure(specimen, state, textNeed, control, panel));
  }

  private <C extends JComponent> List<Reading> measure(
      Specimen<C> specimen, State state, double textNeed, C control, JPanel panel) {
    panel.validate();
    JComponent target = specimen.target().apply(control);
    BufferedImage unfocused = state == State.FOCUSED ? new Painting(panel).textless() : null;
    Rectangle pointer =
        Objects.requireNonNullElse(
            specimen.pointer().apply(control), new Rectangle(target.getSize()));
    enter(state, target, pointer);
    Painting painting = new Painting(panel);

    List<Reading> readings = new ArrayList<>();
    Recorder note =
        (part, need, ratio) ->
            readings.add(
                new Reading(
                    specimen.name(), state.toString(), part, need, ratio, painting.picture()));
    for (Painting.Run run : painting.runs()) {
      note.add('"' + run.text() + '"', textNeed, painting.text(run));
    }
    if (state != State.DISABLED) {
      for (Specimen.Part<C> part : specimen.parts()) {
        note.add(part.name(), Need.GRAPHIC, part.gauge().ratio(control, painting));
      }
    }
    if (unfocused != null) {
      note.add("focus", Need.GRAPHIC, Pixels.change(unfocused, painting.textless(), FOCUS_PIXELS));
    }
    leave(state, target);
    if (readings.isEmpty() && state != State.DISABLED) {
      throw new AssertionError("nothing of " + specimen.name() + " was measured");
    }
    return readings;
  }

  private static boolean isLoading(JComponent control) {
    return control instanceof JFileChooser
        && Widgets.first(control, JList.class).getModel().getSize() == 0;
  }

  private interface Recorder {
    void add(String part, double need, double ratio);
  }

  private JPanel mount(JComponent control) {
    JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 6));
    panel.add(control);
    window.setContentPane(panel);
    window
        .getRootPane()
        .setDefaultButton(DEFAULT_BUTTON.equals(control.getName()) ? (JButton) control : null);
    panel.setSize(panel.getPreferredSize());
    panel.validate();
    return panel;
  }

  private void enter(State state, JComponent target, Rectangle pointer) {
    switch (state) {
      case HOVERED, PRESSED -> {
        send(target, MouseEvent.MOUSE_ENTERED, pointer);
        send(target, MouseEvent.MOUSE_MOVED, pointer);
        if (state == State.PRESSED) {
          send(target, MouseEvent.MOUSE_PRESSED, pointer);
        }
      }
      case FOCUSED -> {
        focused = target;
        FocusEvent event = new FocusEvent(target, FocusEvent.FOCUS_GAINED);
        List.of(target.getFocusListeners()).forEach(listener -> listener.focusGained(event));
        if (target instanceof JTextComponent text) {
          // A caret is too small to count as the sign of focus, and it blinks.
          text.getCaret().setVisible(false);
        }
      }
      case DISABLED -> disable(target);
      default -> {}
    }
  }

  /** Releases the mouse away from the control, which stops its timers and clicks nothing. */
  private void leave(State state, JComponent target) {
    focused = null;
    if (state == State.PRESSED) {
      Rectangle away = new Rectangle(-50, -50, 0, 0);
      send(target, MouseEvent.MOUSE_EXITED, away);
      send(target, MouseEvent.MOUSE_RELEASED, away);
    }
  }

  private static void disable(Container container) {
    container.setEnabled(false);
    for (Component child : container.getComponents()) {
      disable((Container) child);
    }
  }

  private static void send(JComponent target, int id, Rectangle at) {
    boolean down = id == MouseEvent.MOUSE_PRESSED;
    int button = down || id == MouseEvent.MOUSE_RELEASED ? MouseEvent.BUTTON1 : MouseEvent.NOBUTTON;
    int keys = down ? InputEvent.BUTTON1_DOWN_MASK : 0;
    int x = (int) at.getCenterX();
    int y = (int) at.getCenterY();
    target.dispatchEvent(
        new MouseEvent(target, id, System.currentTimeMillis(), keys, x, y, x, y, 1, false, button));
  }

  void close() {
    KeyboardFocusManager.setCurrentKeyboardFocusManager(realFocus);
    window.dispose();
  }
}
