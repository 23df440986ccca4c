package com.example.swing;

import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JPanel;

/** A small stock list that wears a theme. */
public final class Stockroom {
  private Stockroom() {}

  public static void main(String[] args) {
    ThemeSwitch themes =
        ThemeSwitch.of(DepotTokens.theme())
            .followSystem()
            .remember(Preferences.userNodeForPackage(Stockroom.class));
    FlatLafTheme.install(themes);
    EventQueue.invokeLater(
        () -> {
          JFrame window = window(themes);
          window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
          window.setLocationRelativeTo(null);
          window.setVisible(true);
        });
  }

  static JFrame window(ThemeSwitch themes) {
    Stock stock = new Stock();
    PartForm form = new PartForm(stock);
    JPanel overview = new JPanel(new BorderLayout(0, Parts.SMALL_GAP));
    overview.add(Parts.card(themes, "Parts", new StockTable(stock, themes)), BorderLayout.NORTH);
    overview.add(Parts.card(themes, "In stock", new StockChart(stock, themes)));

    JPanel page = new JPanel(new BorderLayout(Parts.SMALL_GAP, Parts.GAP));
    page.setBorder(BorderFactory.createEmptyBorder(Parts.GAP, Parts.GAP, Parts.GAP, Parts.GAP));
    page.add(new Header(themes), BorderLayout.NORTH);
    page.add(overview, BorderLayout.CENTER);
    page.add(Parts.card(themes, "Receive a part", form), BorderLayout.EAST);

    JFrame window = new JFrame("Stockroom");
    window.setContentPane(page);
    window.getRootPane().setDefaultButton(form.submit());
    window.setSize(960, 640);
    return window;
  }
}
