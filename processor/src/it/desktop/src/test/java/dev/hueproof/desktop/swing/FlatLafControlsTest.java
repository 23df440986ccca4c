package dev.hueproof.desktop.swing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.formdev.flatlaf.FlatClientProperties;
import dev.hueproof.annotation.Level;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.swing.SwingAudit;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolTip;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Swing's controls in each state and style class, audited in live windows. */
class FlatLafControlsTest {
  private final List<String> log = new ArrayList<>();
  private final Handler handler =
      new StreamHandler() {
        @Override
        public void publish(LogRecord entry) {
          log.add(entry.getMessage());
        }
      };

  @BeforeEach
  void listen() {
    Logger.getLogger("").addHandler(handler);
  }

  @AfterEach
  void flatLafLoggedNothing() {
    Logger.getLogger("").removeHandler(handler);
    assertThat(log).isEmpty();
  }

  private static <C extends JComponent> C styled(C component, String styleClass) {
    component.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
    return component;
  }

  private static JFrame window() {
    JPanel page = new JPanel(new FlowLayout());
    for (String style : List.of("", "primary", "success", "warning", "danger", "info")) {
      for (int state = 0; state < 3; state++) {
        JButton button = styled(new JButton(style + " button"), style);
        button.getModel().setRollover(state > 0);
        button.getModel().setPressed(state > 1);
        page.add(button);
      }
      JPanel banner = styled(new JPanel(), style);
      banner.add(styled(new JLabel(style + " banner"), style));
      page.add(banner);
    }
    JProgressBar progress = new JProgressBar();
    progress.setValue(50);
    progress.setStringPainted(true);
    JTextField readOnly = new JTextField("read only");
    readOnly.setEditable(false);
    JList<String> list = new JList<>(new String[] {"first", "second"});
    list.setSelectedIndex(0);
    JTree tree = new JTree();
    tree.setSelectionRow(1);
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("open tab", new JCheckBox("check", true));
    tabs.addTab("locked tab", new JPanel());
    tabs.setEnabledAt(1, false);
    JToolTip tip = new JToolTip();
    tip.setTipText("tip");
    AbstractButton disabled = new JButton("disabled");
    disabled.setEnabled(false);
    List.of(
            progress,
            readOnly,
            list,
            tree,
            tabs,
            tip,
            disabled,
            new JToggleButton("on", true),
            new JEditorPane("text/html", "<a href='#'>anchor</a>"))
        .forEach(page::add);

    JMenu menu = new JMenu("menu");
    menu.add("armed item").setArmed(true);
    menu.add("item").setAccelerator(KeyStroke.getKeyStroke("F5"));
    JFrame window = new JFrame();
    window.setJMenuBar(new JMenuBar());
    window.getJMenuBar().add(menu);
    window.setContentPane(page);
    window.setSize(900, 500);
    window.setVisible(true);
    return window;
  }

  @ParameterizedTest
  @ValueSource(strings = {"#ffd400", "#0b1f4b", "#ff4fa3"})
  void allAreReadable(String brand) {
    ThemeSwitch themes =
        ThemeSwitch.of(DepotTokens.theme().recolor(DepotTokens.BRAND, brand).orElseThrow());
    FlatLafTheme.install(themes);
    for (DepotMode mode : DepotMode.values()) {
      themes.setMode(mode);
      ContrastAudit audit =
          EventThread.get(
              () -> {
                JFrame window = window();
                window.getJMenuBar().getMenu(0).setPopupMenuVisible(true);
                window.validate();
                ContrastAudit found =
                    SwingAudit.of(window, mode.isHighContrastMode() ? Level.AAA : Level.AA);
                window.dispose();
                return found;
              });
      assertWithMessage("%s: %s", mode, audit).that(audit.isClean()).isTrue();
      assertThat(audit.passed().stream().map(ContrastAudit.Reading::text).toList())
          .containsAtLeast("armed item", "F5", "50%", "tip", "anchor", "open tab", "read only");
    }
  }

  @Test
  void flatLafReadsAwkwardValues() {
    FlatLafTheme.install(ThemeSwitch.of(StarkTokens.theme()));
    EventThread.run(() -> window().dispose());
    assertThat(UIManager.getFont("Button.font").getFamily()).isEqualTo(Font.MONOSPACED);
    assertThat(UIManager.get("Button.arc")).isEqualTo(0);
    assertThat(UIManager.get("Popup.dropShadowPainted")).isEqualTo(false);
  }
}
