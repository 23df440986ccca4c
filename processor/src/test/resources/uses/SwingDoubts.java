package app;

import static app.AcmeTokens.*;
import static dev.hueproof.swing.SwingTheme.*;

import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.*;
import javax.swing.*;

class SwingDoubts extends JPanel {
  private final JButton shared = new JButton("Shared");
  ThemeSwitch themes;
  java.util.function.Consumer<JComponent> other;
  boolean flag;

  void readable(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.onPrimary()));
  }

  void laterSetter(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    b.setForeground(color(m.onPrimary()));
  }

  void laterUnknownColour(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    b.setForeground(getForeground());
  }

  void mendedInABranch(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    if (flag) b.setForeground(color(m.onPrimary()));
  }

  void otherBranches(AcmeMode m) {
    JButton b = new JButton("Go");
    if (flag) b.setBackground(color(m.primary()));
    else b.setForeground(color(m.textMuted()));
  }

  void mendedInALoop(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    while (flag) b.setForeground(color(m.onPrimary()));
  }

  void mendedInALambda(AcmeMode m) {
    JButton b = new JButton("Go");
    EventQueue.invokeLater(() -> b.setForeground(color(m.onPrimary())));
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void reassigned(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b = new JButton("Other");
    b.setForeground(color(m.textMuted()));
  }

  void alias(AcmeMode m) {
    JButton b = new JButton("Go");
    JButton same = b;
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    same.setForeground(color(m.onPrimary()));
  }

  void escapes(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    other.accept(b);
  }

  void inAList(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    java.util.List.of(b).forEach(other);
  }

  void inAnArray(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    JComponent[] all = {b};
  }

  void byReference(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    java.util.Optional.of(Color.WHITE).ifPresent(b::setForeground);
  }

  void mendedByAHelper(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    mend(b, m);
  }

  void mendedByTheCaller(AcmeMode m) {
    JButton b = draft(m);
    b.setForeground(color(m.onPrimary()));
  }

  void labelIsNotOpaque(AcmeMode m) {
    JLabel b = new JLabel("Hi");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void panelHasNoText(AcmeMode m) {
    JPanel b = new JPanel();
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void notFilled(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setContentAreaFilled(false);
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void iconOnly(AcmeMode m) {
    JButton b = new JButton(new ImageIcon());
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void disabled(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    b.setEnabled(false);
  }

  void paintsItself(AcmeMode m) {
    JButton b = new JButton("Go") { protected void paintComponent(Graphics g) {} };
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void largeFont(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setFont(b.getFont().deriveFont(24f));
    b.setBackground(color(AcmeMode.LIGHT.page()));
    b.setForeground(new Color(0x888888));
  }

  void unknownFont(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setFont(getFont());
    b.setBackground(color(AcmeMode.LIGHT.page()));
    b.setForeground(new Color(0x888888));
  }

  void largeToken(AcmeMode m) {
    JButton b = new JButton("Go");
    bind(themes, b, TYPE_TITLE, SwingTheme::font, JButton::setFont);
    b.setBackground(color(AcmeMode.LIGHT.page()));
    b.setForeground(new Color(0x888888));
  }

  void literalForOneMode(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(AcmeMode.LIGHT.page()));
    b.setForeground(Color.BLACK);
  }

  void literalUnderACondition(AcmeMode m) {
    JButton b = new JButton("Go");
    if (!m.isDarkMode()) {
      b.setBackground(color(m.page()));
      b.setForeground(Color.BLACK);
    }
  }

  void literalAfterAGuard(AcmeMode m) {
    JButton b = new JButton("Go");
    if (m.isDarkMode()) return;
    b.setBackground(color(m.page()));
    b.setForeground(Color.BLACK);
  }

  void literalInAGuardedHelper(AcmeMode m) {
    if (!m.isDarkMode()) light(m);
  }

  void twoLiterals(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(Color.WHITE);
    b.setForeground(Color.WHITE);
  }

  void twoModes(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(AcmeMode.DARK.page()));
    b.setForeground(color(AcmeMode.LIGHT.page()));
  }

  void convertedToAnother(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    bind(themes, b, TEXT_MUTED, c -> Color.WHITE, JButton::setForeground);
  }

  void clearPanel(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    p.setOpaque(false);
    JLabel b = new JLabel("Hi");
    b.setForeground(color(m.textMuted()));
    p.add(b);
  }

  void panelBetween(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    JPanel row = new JPanel();
    p.add(row);
    JLabel b = new JLabel("Hi");
    b.setForeground(color(m.textMuted()));
    row.add(b);
  }

  void opaqueLabelOnAPanel(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    JLabel b = new JLabel("Hi");
    b.setOpaque(true);
    b.setForeground(color(m.textMuted()));
    p.add(b);
  }

  void buttonOnAPanel(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    JButton b = new JButton("Go");
    b.setForeground(color(m.textMuted()));
    p.add(b);
  }

  void movedElsewhere(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    JLabel b = new JLabel("Hi");
    b.setForeground(color(m.textMuted()));
    p.add(b);
    getRootPane().getContentPane().add(b);
  }

  void panelEscapes(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    JLabel b = new JLabel("Hi");
    b.setForeground(color(m.textMuted()));
    p.add(b);
    other.accept(p);
  }

  void childrenRecoloured(AcmeMode m) {
    JPanel p = new JPanel();
    p.setBackground(color(m.primary()));
    JLabel b = new JLabel("Hi");
    b.setForeground(color(m.textMuted()));
    p.add(b);
    for (Component c : p.getComponents()) c.setForeground(Color.WHITE);
  }

  void silenced(AcmeMode m) {
    @SuppressWarnings("hueproof") JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
  }

  void keptEarlierAndMendedLater(AcmeMode m, java.util.List<JButton> all) {
    JButton b = new JButton("Go");
    all.add(b);
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    all.get(0).setForeground(color(m.onPrimary()));
  }

  void helperForOneMode() {
    onlyLight(AcmeMode.LIGHT);
  }

  private void onlyLight(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.page()));
    b.setForeground(Color.BLACK);
  }

  private AcmeMode neverSwitched = AcmeMode.LIGHT;

  void fieldForOneMode(JButton b) {
    b.setBackground(color(neverSwitched.page()));
    b.setForeground(Color.BLACK);
  }

  private void mend(JButton b, AcmeMode m) {
    b.setForeground(color(m.onPrimary()));
  }

  private JButton draft(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.primary()));
    b.setForeground(color(m.textMuted()));
    return b;
  }

  private void light(AcmeMode m) {
    JButton b = new JButton("Go");
    b.setBackground(color(m.page()));
    b.setForeground(Color.BLACK);
  }

  void field(AcmeMode m) {
    shared.setBackground(color(m.primary()));
    shared.setForeground(color(m.textMuted()));
    mendField(m);
  }

  void mendField(AcmeMode m) {
    shared.setForeground(color(m.onPrimary()));
  }
}
