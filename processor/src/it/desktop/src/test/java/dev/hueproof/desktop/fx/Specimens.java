package dev.hueproof.desktop.fx;

import static dev.hueproof.desktop.fx.Gallery.styled;
import static dev.hueproof.desktop.fx.Specimen.focusable;
import static dev.hueproof.desktop.fx.Specimen.still;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.PieChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Pagination;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** JavaFX's standard controls, for the matrix. */
final class Specimens {
  private Specimens() {}

  static List<Specimen> standard() {
    List<Specimen> all = new ArrayList<>(buttons());
    all.addAll(fields());
    all.addAll(rows());
    all.addAll(panes());
    all.addAll(charts());
    return all;
  }

  private static List<Specimen> buttons() {
    Button main = new Button("Default");
    main.setDefaultButton(true);
    CheckBox checked = new CheckBox("Checked");
    checked.setSelected(true);
    CheckBox mixed = new CheckBox("Mixed");
    mixed.setIndeterminate(true);
    Hyperlink visited = new Hyperlink("Visited");
    visited.setVisited(true);
    return List.of(
        still("label", new Label("Label")),
        focusable("button", new Button("Button")),
        focusable("default button", main),
        focusable("success button", styled(new Button("Publish"), "success")),
        focusable("danger button", styled(new Button("Delete"), "danger")),
        focusable("toggle", new ToggleButton("Bold")),
        focusable("selected toggle", selected(new ToggleButton("Bold"))),
        focusable("menu button", new MenuButton("Menu")),
        focusable("split button", named(new SplitMenuButton(), "Split")),
        focusable("link", new Hyperlink("Link")),
        focusable("visited link", visited),
        focusable("check box", new CheckBox("Blank")),
        focusable("checked box", checked),
        focusable("mixed box", mixed),
        focusable("radio", new RadioButton("Blank")),
        focusable("selected radio", selected(new RadioButton("Picked"))));
  }

  private static List<Specimen> fields() {
    TextField prompt = new TextField();
    prompt.setPromptText("Prompt");
    // A text field draws its selection only while it really has the focus.
    TextArea selected = new TextArea("Selected");
    selected.selectAll();
    ScrollBar scroll = new ScrollBar();
    scroll.setVisibleAmount(25);
    TextField readOnly = new TextField("Read only");
    readOnly.setEditable(false);
    PasswordField password = new PasswordField();
    password.setText("hidden");
    ComboBox<String> editable = combo();
    editable.setEditable(true);
    editable.setValue("Typed");
    ChoiceBox<String> choice = new ChoiceBox<>(items());
    choice.setValue("Bolt");
    return List.of(
        focusable("field", wide(new TextField("Field"), 110)),
        still("prompt", wide(prompt, 110)),
        focusable("selected text", sized(selected, 130, 60)),
        focusable("read-only field", wide(readOnly, 110)),
        focusable("password", wide(password, 110)),
        focusable("combo box", combo()),
        focusable("editable combo", wide(editable, 120)),
        focusable("choice box", choice),
        focusable("date picker", wide(new DatePicker(LocalDate.of(2026, 3, 12)), 150)),
        focusable("colour picker", new ColorPicker()),
        focusable("spinner", wide(new Spinner<>(0, 999, 144), 110)),
        focusable("slider", new Slider(0, 100, 40)),
        focusable("scroll bar", wide(scroll, 140)),
        still("progress bar", new ProgressBar(0.6)),
        still("progress pie", sized(new ProgressIndicator(0.6), 50, 60)),
        focusable("text area", sized(new TextArea("Text area"), 130, 60)));
  }

  /** Each has a selected row that holds plain text, and one that holds a link. */
  private static List<Specimen> rows() {
    ListView<Object> list = new ListView<>(FXCollections.observableArrayList("Plain", "Selected"));
    list.getSelectionModel().select(1);
    TreeView<Node> tree = new TreeView<>(new TreeItem<>(row()));
    tree.getRoot().getChildren().add(new TreeItem<>(new Hyperlink("Link")));
    tree.getRoot().setExpanded(true);
    tree.getSelectionModel().select(0);
    TableView<String> table = new TableView<>(items());
    TableColumn<String, Object> name = new TableColumn<>("Name");
    name.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
    TableColumn<String, Object> link = new TableColumn<>("Link");
    link.setCellValueFactory(cell -> new SimpleObjectProperty<>(new Hyperlink("Edit")));
    table.getColumns().addAll(List.of(name, link));
    table.getSortOrder().add(name);
    table.getSelectionModel().select(0);
    TreeTableView<String> treeTable = new TreeTableView<>(new TreeItem<>("Parts"));
    treeTable.getRoot().getChildren().add(new TreeItem<>("Bolt"));
    TreeTableColumn<String, String> part = new TreeTableColumn<>("Part");
    part.setCellValueFactory(cell -> cell.getValue().valueProperty());
    part.setPrefWidth(100);
    treeTable.getColumns().add(part);
    treeTable.getSelectionModel().select(0);
    TableView<String> empty = new TableView<>();
    empty.getColumns().add(new TableColumn<>("Column"));
    return List.of(
        focusable("list", sized(list, 110, 100)),
        focusable("tree", sized(tree, 240, 100)),
        focusable("table", sized(table, 190, 135)),
        focusable("tree table", sized(treeTable, 130, 100)),
        focusable("empty table", sized(empty, 170, 100)));
  }

  private static Node row() {
    return new HBox(
        4,
        new Hyperlink("Link"),
        styled(new Label("Muted"), "text-muted"),
        styled(new Label("Failed"), "danger"));
  }

  private static List<Specimen> panes() {
    ToolBar tools =
        new ToolBar(
            new Button("Tool"),
            styled(new Button("Run"), "accent"),
            new Separator(),
            selected(new ToggleButton("Bold")),
            new Label("Label"));
    TitledPane titled = new TitledPane("Title", new Label("Content"));
    titled.setAnimated(false);
    return List.of(
        focusable("tabs", sized(new TabPane(new Tab("First"), new Tab("Last")), 220, 60)),
        new Specimen("pagination", sized(new Pagination(3), 230, 80), ".number-button"),
        focusable("titled pane", titled),
        new Specimen(
            "accordion", new Accordion(new TitledPane("Folded", new Region())), ".titled-pane"),
        focusable("scroll pane", sized(new ScrollPane(new Label("Scrolled")), 90, 50)),
        still("split pane", sized(new SplitPane(new Label("Left"), new Label("Right")), 130, 50)),
        new Specimen("menu bar", new MenuBar(new Menu("File"), new Menu("Edit")), ".menu-button"),
        new Specimen("tool bar", tools, ".button"));
  }

  private static List<Specimen> charts() {
    PieChart pie = new PieChart();
    pie.setAnimated(false);
    pie.setLegendVisible(false);
    items().forEach(item -> pie.getData().add(new PieChart.Data(item, item.length())));
    BarChart<String, Number> bars = new BarChart<>(new CategoryAxis(), new NumberAxis(10, 20, 10));
    bars.setAnimated(false);
    bars.setTitle("Stock");
    XYChart.Series<String, Number> series = new XYChart.Series<>();
    series.setName("Held");
    series.getData().add(new XYChart.Data<>("Bolt", 17));
    bars.getData().add(series);
    return List.of(
        still("pie chart", sized(pie, 200, 130)), still("bar chart", sized(bars, 170, 170)));
  }

  static ComboBox<String> combo() {
    ComboBox<String> combo = new ComboBox<>(items());
    combo.setValue("Bolt");
    return combo;
  }

  static <T extends Labeled> T named(T control, String text) {
    control.setText(text);
    return control;
  }

  static <T extends Region> T sized(T region, double width, double height) {
    region.setMinSize(width, height);
    region.setPrefSize(width, height);
    region.setMaxSize(width, height);
    return region;
  }

  static <T extends Region> T wide(T region, double width) {
    region.setPrefWidth(width);
    return region;
  }

  private static <T extends Toggle> T selected(T toggle) {
    toggle.setSelected(true);
    return toggle;
  }

  private static ObservableList<String> items() {
    return FXCollections.observableArrayList("Bolt", "Nut");
  }
}
