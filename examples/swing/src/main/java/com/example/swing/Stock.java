package com.example.swing;

import java.util.ArrayList;
import java.util.List;
import javax.swing.table.AbstractTableModel;

/** The parts on the shelves. */
final class Stock extends AbstractTableModel {
  private static final List<String> COLUMNS = List.of("Part", "Shelf", "Count", "Status");

  enum Status {
    PLENTY,
    LOW,
    OUT
  }

  record Part(String name, String shelf, int count) {
    Status status() {
      return count == 0 ? Status.OUT : count < 30 ? Status.LOW : Status.PLENTY;
    }
  }

  private final List<Part> parts =
      new ArrayList<>(
          List.of(
              new Part("Hinge", "A1", 140),
              new Part("Bracket", "A2", 96),
              new Part("Gasket", "B1", 22),
              new Part("Bearing", "B2", 64),
              new Part("Valve", "C1", 0),
              new Part("Spring", "C2", 118)));

  List<Part> parts() {
    return List.copyOf(parts);
  }

  void add(Part part) {
    parts.add(part);
    fireTableDataChanged();
  }

  void removeEmpty() {
    parts.removeIf(part -> part.status() == Status.OUT);
    fireTableDataChanged();
  }

  @Override
  public int getRowCount() {
    return parts.size();
  }

  @Override
  public int getColumnCount() {
    return COLUMNS.size();
  }

  @Override
  public String getColumnName(int column) {
    return COLUMNS.get(column);
  }

  @Override
  public Object getValueAt(int row, int column) {
    Part part = parts.get(row);
    return List.of(part.name(), part.shelf(), part.count(), part.status()).get(column);
  }
}
