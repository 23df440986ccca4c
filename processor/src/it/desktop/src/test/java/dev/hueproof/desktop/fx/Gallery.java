package dev.hueproof.desktop.fx;

import atlantafx.base.controls.Message;
import atlantafx.base.controls.Notification;
import atlantafx.base.controls.ToggleSwitch;
import java.time.LocalDate;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.chart.Axis;
import javafx.scene.chart.PieChart;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Pagination;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.SliderSkin;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** The standard controls in each state. A state is forced, since only one node can be hovered. */
final class Gallery extends FlowPane {
  private final ComboBox<String> combo = new ComboBox<>(items());
  private final DatePicker date = new DatePicker(LocalDate.of(2026, 3, 12));
  private final ContextMenu menu = new ContextMenu(new MenuItem("Cut"), new CheckMenuItem("Wrap"));
  private final Tooltip tooltip = new Tooltip("Tip");

  Gallery() {
    super(10, 10);
    setPadding(new Insets(10));
    for (String states : List.of("", "hover", "hover armed", "focused", "disabled")) {
      for (Node node : stateful()) {
        for (String state : states.split(" ")) {
          force(node, state);
        }
        getChildren().add(node);
      }
    }
    addFields();
    addContainers();
    addCharts();
  }

  /** Adds the controls that only AtlantaFX styles. */
  void addAtlantaControls() {
    for (String intent : List.of("accent", "success", "warning", "danger")) {
      getChildren().add(styled(new Message(intent, "Message"), intent));
    }
    getChildren().addAll(new ToggleSwitch("Switch"), new Notification("Notification"));
  }

  /** Opens each kind of popup. */
  void openPopups() {
    combo.show();
    date.show();
    menu.show(combo, 700, 20);
    force(menu.getSkin().getNode().lookup(".menu-item"), "focused");
    tooltip.show(combo, 900, 20);
    Window.getWindows().stream()
        .filter(PopupWindow.class::isInstance)
        .forEach(window -> ((PopupWindow) window).setAutoHide(false));
  }

  static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  private static void force(Node node, String state) {
    if (state.equals("disabled")) {
      node.setDisable(true);
    } else if (!state.isEmpty()) {
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), true);
    }
  }

  private static List<Node> stateful() {
    Button main = new Button("Default");
    main.setDefaultButton(true);
    ToggleButton toggle = new ToggleButton("On");
    toggle.setSelected(true);
    CheckBox check = new CheckBox("Check");
    check.setSelected(true);
    TextField prompt = new TextField();
    prompt.setPromptText("Prompt");
    SplitMenuButton split = new SplitMenuButton();
    split.setText("Split");
    return List.of(
        new Button("Plain"),
        main,
        styled(new Button("Delete"), "danger"),
        styled(new Button("Save"), "success"),
        styled(new Button("Flat"), "accent", "flat"),
        styled(new Button("Outlined"), "danger", "button-outlined"),
        toggle,
        new MenuButton("Menu"),
        split,
        new Hyperlink("Link"),
        check,
        new RadioButton("Radio"),
        prompt);
  }

  private void addFields() {
    TextField field = new TextField("Partly selected");
    field.selectRange(0, 6);
    TextArea area = new TextArea("Two lines\nof text");
    area.selectRange(4, 12);
    combo.setValue("Bolt");
    ComboBox<String> editable = new ComboBox<>(items());
    editable.setEditable(true);
    editable.setValue("Typed");
    ChoiceBox<String> choice = new ChoiceBox<>(items());
    choice.setValue("Nut");
    Slider slider = new Slider(0, 100, 40);
    slider.setShowTickLabels(true);
    // Otherwise the labels fade in, and are measured on the way.
    slider.setSkin(new SliderSkin(slider));
    ((Axis<?>) slider.lookup(".axis")).setAnimated(false);
    getChildren().addAll(field, combo, editable, choice, date, new Spinner<>(0, 9, 3), slider);
    getChildren().addAll(new ColorPicker(), new ProgressBar(0.6), new ProgressIndicator(0.6));
    add(area);
  }

  private void addContainers() {
    ListView<String> list = new ListView<>(items());
    list.getSelectionModel().select(1);
    force(list, "focused");
    TreeView<Node> tree = new TreeView<>(new TreeItem<>(new Hyperlink("Root")));
    tree.getRoot().getChildren().add(new TreeItem<>(new Label("Leaf")));
    tree.getRoot().setExpanded(true);
    tree.getSelectionModel().select(0);
    TableView<String> empty = new TableView<>();
    empty.getColumns().add(new TableColumn<>("Column"));
    add(list, tree, empty, new TabPane(new Tab("One"), new Tab("Two")), new Pagination(3));
    add(new TitledPane("Title", new Label("Content")));
    add(new VBox(new MenuBar(new Menu("File")), new ToolBar(new Button("Tool"), new Label("Bar"))));
  }

  private void addCharts() {
    PieChart pie = new PieChart();
    pie.setAnimated(false);
    items().forEach(item -> pie.getData().add(new PieChart.Data(item, item.length())));
    pie.setPrefSize(300, 220);
    getChildren().add(pie);
  }

  private void add(Region... regions) {
    for (Region region : regions) {
      region.setPrefSize(190, 110);
      getChildren().add(region);
    }
  }

  private static ObservableList<String> items() {
    return FXCollections.observableArrayList("Bolt", "Nut", "Washer", "Rivet", "Pin");
  }
}
