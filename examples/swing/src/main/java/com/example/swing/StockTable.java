package com.example.swing;

import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorPair;
import java.awt.Component;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.border.LineBorder;
import javax.swing.table.DefaultTableCellRenderer;

/** The stock as rows, each status in its colour. */
final class StockTable extends JScrollPane {
  StockTable(Stock stock, ThemeSwitch themes) {
    JTable table = new JTable(stock);
    ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(JLabel.LEADING);
    table.setFillsViewportHeight(true);
    table.setPreferredScrollableViewportSize(table.getPreferredSize());
    table.setRowSelectionInterval(1, 1);
    table.getColumn("Status").setCellRenderer(new StatusCell(themes));
    setViewportView(table);
    SwingTheme.bind(
        themes, this, DepotTokens.BORDER, (pane, color) -> pane.setBorder(new LineBorder(color)));
  }

  private static final class StatusCell extends DefaultTableCellRenderer {
    private final ThemeSwitch themes;

    StatusCell(ThemeSwitch themes) {
      this.themes = themes;
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      Component cell =
          super.getTableCellRendererComponent(table, value, selected, focused, row, column);
      switch ((Stock.Status) value) {
        case PLENTY -> show("Plenty", DepotTokens.SUCCESS_TEXT.on(DepotTokens.INPUT), selected);
        case LOW -> show("Running low", DepotTokens.WARNING_TEXT.on(DepotTokens.INPUT), selected);
        case OUT -> show("Out of stock", DepotTokens.DANGER_TEXT.on(DepotTokens.INPUT), selected);
      }
      return cell;
    }

    private void show(String text, ColorPair<DepotMode> colors, boolean selected) {
      setText(text);
      // The status colours are not proven on the selection, so a selected row keeps the table's.
      if (!selected) {
        setForeground(SwingTheme.color(themes.current().get(colors.foreground())));
        setBackground(SwingTheme.color(themes.current().get(colors.background())));
      }
    }
  }
}
