package com.example.javafx;

import static com.example.javafx.StockView.styled;

import dev.hueproof.fx.FxTheme;
import java.util.List;
import javafx.animation.FadeTransition;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Adds a part to the stock, or says what is wrong with it. */
final class PartForm extends VBox {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

  private final TextField name = new TextField();
  private final TextField count = new TextField();
  private final ComboBox<String> bin =
      new ComboBox<>(FXCollections.observableArrayList("A-01", "A-07", "B-02", "C-11", "D-04"));
  private final Label nameError = message("error");
  private final Label countError = message("error");
  private final Label added = Space.SMALL.around(styled(message("notice"), "token-radius"));

  PartForm(List<Part> parts) {
    super(Space.MEDIUM.px());
    name.setId("name");
    name.setPromptText("As on the packing slip");
    count.setId("count");
    count.setPromptText("Units received");
    bin.getSelectionModel().selectFirst();
    bin.setMaxWidth(Double.MAX_VALUE);

    Button add = new Button("Add to stock");
    add.setId("add");
    add.setDefaultButton(true);
    add.setOnAction(event -> addTo(parts));
    Button clear = new Button("Clear");
    clear.disableProperty().bind(name.textProperty().isEmpty().and(count.textProperty().isEmpty()));
    clear.setOnAction(event -> reset());
    Hyperlink help = new Hyperlink("How bins are numbered");
    help.setOnAction(event -> explainBins());
    Label hint = new Label("A part with fewer than 25 units is marked as low.");

    getStyleClass().add("form");
    getChildren()
        .addAll(
            field("Part", name, nameError),
            field("Count", count, countError),
            field("Bin", bin, help),
            Space.SMALL.row(add, clear),
            added,
            Space.SMALL.around(styled(hint, "hint", "token-type-caption", "token-radius")));
  }

  private void addTo(List<Part> parts) {
    String units = count.getText().strip();
    boolean named = check(name, nameError, !name.getText().isBlank(), "Enter the part's name.");
    boolean counted =
        check(
            count, countError, units.matches("\\d{1,6}"), "Enter a whole number below a million.");
    added.setText("");
    if (named && counted) {
      Part part = new Part(name.getText().strip(), bin.getValue(), Integer.parseInt(units));
      parts.add(0, part);
      reset();
      added.setText("Added " + part.name() + " to " + part.bin() + ".");
      fadeIn(added);
    }
  }

  private static void fadeIn(Node node) {
    FadeTransition fade =
        new FadeTransition(FxTheme.duration(DepotMode.LIGHT.durationMedium()), node);
    fade.setInterpolator(FxTheme.interpolator(DepotMode.LIGHT.easingStandard()));
    fade.setFromValue(0);
    fade.setToValue(1);
    fade.play();
  }

  private void reset() {
    name.clear();
    count.clear();
    check(name, nameError, true, "");
    check(count, countError, true, "");
  }

  private void explainBins() {
    Alert alert =
        new Alert(
            Alert.AlertType.NONE,
            "The letter is the aisle, and the number is the shelf.",
            ButtonType.OK);
    alert.setTitle("Bins");
    alert.initOwner(getScene().getWindow());
    alert.show();
  }

  private static boolean check(TextField field, Label error, boolean valid, String advice) {
    field.pseudoClassStateChanged(INVALID, !valid);
    error.setText(valid ? "" : advice);
    return valid;
  }

  private static Node field(String title, Control input, Node below) {
    Label label = new Label(title);
    label.setLabelFor(input);
    return styled(Space.TINY.column(label, input, below), "field");
  }

  private static Label message(String styleClass) {
    Label label = styled(new Label(), styleClass, "token-type-caption");
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
    return label;
  }
}
