package dev.hueproof.color;

/** A linear map between two three-component colour spaces. */
final class Matrix {
  private final double[] cells;

  /** Takes nine cells, row by row. */
  Matrix(double... cells) {
    this.cells = cells;
  }

  double[] times(double... v) {
    double[] product = new double[3];
    for (int row = 0; row < 3; row++) {
      product[row] = cells[3 * row] * v[0] + cells[3 * row + 1] * v[1] + cells[3 * row + 2] * v[2];
    }
    return product;
  }

  Matrix inverse() {
    double determinant =
        cells[0] * cofactor(0, 0) + cells[1] * cofactor(0, 1) + cells[2] * cofactor(0, 2);
    double[] inverse = new double[9];
    for (int i = 0; i < 9; i++) {
      inverse[i] = cofactor(i % 3, i / 3) / determinant;
    }
    return new Matrix(inverse);
  }

  private double cofactor(int row, int column) {
    return at(row + 1, column + 1) * at(row + 2, column + 2)
        - at(row + 1, column + 2) * at(row + 2, column + 1);
  }

  private double at(int row, int column) {
    return cells[3 * (row % 3) + column % 3];
  }
}
