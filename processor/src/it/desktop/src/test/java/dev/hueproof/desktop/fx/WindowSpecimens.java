package dev.hueproof.desktop.fx;

import atlantafx.base.controls.Popover;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.PopupControl;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextInputDialog;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** Opens each kind of popup and dialog, for the matrix. */
final class WindowSpecimens {
  private final List<Specimen> opened = new ArrayList<>();

  private WindowSpecimens() {}

  static List<Specimen> open(boolean atlanta, String stylesheet) {
    WindowSpecimens windows = new WindowSpecimens();
    windows.openPopups(atlanta, stylesheet);
    Alert alert = new Alert(Alert.AlertType.ERROR, "It failed");
    alert.getDialogPane().setExpandableContent(new Label("Because"));
    windows.open("alert", alert, stylesheet);
    windows.open("input dialog", new TextInputDialog("Typed"), stylesheet);
    windows.open("choice dialog", new ChoiceDialog<>("Bolt", "Bolt", "Nut"), stylesheet);
    return windows.opened;
  }

  private void openPopups(boolean atlanta, String stylesheet) {
    // A popup inherits looked-up colours from its owner, so a filled button is the hardest one.
    Button owner = Gallery.styled(new Button("Owner"), "accent");
    ComboBox<String> combo = Specimens.combo();
    DatePicker date = new DatePicker(LocalDate.of(2026, 3, 12));
    date.setShowWeekNumbers(true);
    ColorPicker color = new ColorPicker();
    Scene scene = new Scene(new HBox(owner, combo, date, color));
    scene.getStylesheets().add(stylesheet);
    Fx.show(scene);

    CheckMenuItem check = new CheckMenuItem("Wrap");
    check.setSelected(true);
    RadioMenuItem radio = new RadioMenuItem("Left");
    radio.setSelected(true);
    Menu more = new Menu("More", null, new MenuItem("Hidden"));
    ContextMenu menu = new ContextMenu(check, radio, more);
    Tooltip tooltip = new Tooltip("Tooltip");
    tooltip.setGraphic(new Hyperlink("Link"));
    add("menu", () -> menu.show(owner, 0, 100), ".menu-item");
    add("tooltip", () -> tooltip.show(owner, 0, 300), "");
    add("combo list", combo::show, "");
    add("calendar", date::show, ".day-cell.selected");
    add("palette", color::show, ".hyperlink");
    if (atlanta) {
      Popover popover = new Popover(new VBox(new Label("Popover")));
      popover.setAnimated(false);
      add("popover", () -> popover.show(owner), "");
    }
  }

  private void open(String name, Dialog<?> dialog, String stylesheet) {
    dialog.initModality(Modality.NONE);
    dialog.getDialogPane().getScene().getStylesheets().add(stylesheet);
    add(name, dialog::show, ".button");
  }

  private void add(String name, Runnable show, String focus) {
    show.run();
    Window window = Window.getWindows().get(Window.getWindows().size() - 1);
    if (window instanceof PopupWindow popup) {
      popup.setAutoHide(false);
    }
    Node content = window instanceof PopupControl popup ? popup.getSkin().getNode() : null;
    opened.add(new Specimen(name, content == null ? window.getScene().getRoot() : content, focus));
  }
}
