package com.example.javafx;

import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;

/** The window's content: a header, the form, the table and a chart. */
final class StockView extends BorderPane {
  private final ObservableList<Part> parts = FXCollections.observableArrayList(Part.SAMPLES);

  StockView(ThemeSwitch themes) {
    VBox stock = card("Stock", table());
    VBox chart = card("Units moved", chart());
    VBox.setVgrow(chart, Priority.ALWAYS);
    VBox right = Space.MEDIUM.column(stock, chart);
    HBox.setHgrow(right, Priority.ALWAYS);
    setTop(header(themes));
    setCenter(
        Space.MEDIUM.around(Space.MEDIUM.row(card("Receive a part", new PartForm(parts)), right)));
  }

  static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  private static VBox card(String title, Node content) {
    VBox.setVgrow(content, Priority.ALWAYS);
    VBox card = Space.SMALL.column(styled(new Label(title), "token-type-heading"), content);
    return styled(Space.MEDIUM.around(card), "panel", "token-radius-large", "token-shadow-small");
  }

  private static Node header(ThemeSwitch themes) {
    Circle logo = new Circle(Space.SMALL.px());
    logo.fillProperty().bind(FxTheme.observe(themes, DepotTokens.PRIMARY));

    ComboBox<Brand> brand = new ComboBox<>(FXCollections.observableArrayList(Brand.values()));
    brand.setId("brand");
    brand.setValue(Brand.INDIGO);
    brand.valueProperty().addListener((value, old, now) -> themes.setTheme(now.solve()));

    CheckBox dark = new CheckBox("Dark");
    dark.setId("dark");
    CheckBox strong = new CheckBox("High contrast");
    EventHandler<ActionEvent> switchMode =
        event -> themes.setMode(DepotTokens.theme().mode(dark.isSelected(), strong.isSelected()));
    dark.setOnAction(switchMode);
    strong.setOnAction(switchMode);

    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    Label title = styled(new Label("Depot", logo), "token-type-title");
    title.setGraphicTextGap(Space.SMALL.px());
    return styled(
        Space.MEDIUM.around(Space.MEDIUM.row(title, gap, dark, strong, brand)), "top-bar");
  }

  private Node table() {
    TableView<Part> table = new TableView<>(parts);
    table.setId("parts");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.getColumns().add(column("Part", Part::name));
    table.getColumns().add(column("Bin", Part::bin));
    table.getColumns().add(column("Count", Part::count));
    TableColumn<Part, Part.Supply> supply = column("Status", Part::supply);
    supply.setCellFactory(column -> new BadgeCell());
    table.getColumns().add(supply);
    return table;
  }

  private static <T> TableColumn<Part, T> column(String title, Function<Part, T> value) {
    TableColumn<Part, T> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
    return column;
  }

  private static Node chart() {
    NumberAxis units = new NumberAxis(0, 300, 100);
    units.setMinorTickVisible(false);
    BarChart<String, Number> chart = new BarChart<>(new CategoryAxis(), units);
    chart.setAnimated(false);
    chart.setBarGap(Space.TINY.px());
    chart.setCategoryGap(Space.MEDIUM.px());
    chart.getData().add(series("Received", 210, 160, 250, 190, 280));
    chart.getData().add(series("Shipped", 170, 200, 180, 240, 220));
    chart.getData().add(series("Returned", 40, 25, 55, 30, 45));
    return chart;
  }

  private static XYChart.Series<String, Number> series(String name, int... units) {
    List<String> days = List.of("Mon", "Tue", "Wed", "Thu", "Fri");
    XYChart.Series<String, Number> series = new XYChart.Series<>();
    series.setName(name);
    for (int i = 0; i < units.length; i++) {
      series.getData().add(new XYChart.Data<>(days.get(i), units[i]));
    }
    return series;
  }

  private static final class BadgeCell extends TableCell<Part, Part.Supply> {
    @Override
    protected void updateItem(Part.Supply supply, boolean empty) {
      super.updateItem(supply, empty);
      setGraphic(supply == null ? null : badge(supply));
    }

    private static Label badge(Part.Supply supply) {
      Label badge = new Label(supply.title);
      badge.setPadding(
          new Insets(Space.TINY.px(), Space.SMALL.px(), Space.TINY.px(), Space.SMALL.px()));
      return styled(badge, "token-type-caption", "token-radius", supply.styleClass);
    }
  }
}
