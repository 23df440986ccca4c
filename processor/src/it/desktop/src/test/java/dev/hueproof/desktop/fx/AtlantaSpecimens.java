package dev.hueproof.desktop.fx;

import static dev.hueproof.desktop.fx.Gallery.styled;
import static dev.hueproof.desktop.fx.Specimen.focusable;
import static dev.hueproof.desktop.fx.Specimen.still;
import static dev.hueproof.desktop.fx.Specimens.named;
import static dev.hueproof.desktop.fx.Specimens.sized;
import static dev.hueproof.desktop.fx.Specimens.wide;

import atlantafx.base.controls.Breadcrumbs;
import atlantafx.base.controls.Card;
import atlantafx.base.controls.CustomTextField;
import atlantafx.base.controls.Message;
import atlantafx.base.controls.Notification;
import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.controls.RingProgressIndicator;
import atlantafx.base.controls.Tile;
import atlantafx.base.controls.ToggleSwitch;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;

/** AtlantaFX's own controls and style classes, for the matrix. */
final class AtlantaSpecimens {
  private AtlantaSpecimens() {}

  static List<Specimen> all() {
    List<Specimen> all = new ArrayList<>();
    for (String tone : List.of("plain", "accent", "success", "danger")) {
      for (String kind : List.of("flat", "button-outlined")) {
        all.add(focusable(tone + " " + kind, styled(new Button("Button"), tone, kind)));
      }
      all.add(focusable(tone + " split", styled(named(new SplitMenuButton(), "Split"), tone)));
      ToggleSwitch toggle = new ToggleSwitch();
      toggle.setSelected(!tone.equals("plain"));
      toggle.pseudoClassStateChanged(PseudoClass.getPseudoClass(tone), true);
      all.add(focusable(tone + " switch", toggle));
    }
    for (String tone : List.of("accent", "success", "warning", "danger")) {
      all.addAll(inTone(tone));
    }
    for (String kind : List.of("floating", "classic")) {
      TabPane tabs = styled(new TabPane(new Tab("First"), new Tab("Last")), kind);
      all.add(focusable(kind + " tabs", sized(tabs, 330, 50)));
    }
    all.addAll(others());
    return all;
  }

  private static List<Specimen> inTone(String tone) {
    Message message = styled(new Message("Title", "Detail", icon()), tone);
    message.setOnClose(event -> {});
    Notification notification = styled(new Notification("Note", icon()), tone);
    notification.setOnClose(event -> {});
    HBox texts =
        new HBox(
            4,
            styled(icon(), tone),
            styled(new Label("Label"), tone),
            styled(new Label("Fill"), "bg-" + tone + "-emphasis", "text-on-emphasis"),
            styled(new Label("Muted"), "bg-" + tone + "-muted"),
            styled(new Label("Subtle"), "bg-" + tone + "-subtle"));
    return List.of(
        still(tone + " message", wide(message, 160)),
        still(tone + " notification", sized(notification, 160, 56)),
        still(tone + " texts", texts));
  }

  private static List<Specimen> others() {
    Card card = new Card();
    card.setBody(new Label("Card"));
    Slider slider = styled(new Slider(0, 100, 60), "large");
    slider.setSkin(new ProgressSliderSkin(slider));
    CustomTextField custom = new CustomTextField("Custom");
    custom.setLeft(icon());
    Message linked = styled(new Message("Title", null, new Hyperlink("Link")), "danger");
    return List.of(
        still("card", card),
        still("tile", wide(new Tile("Tile", "Detail"), 110)),
        still("message with a link", wide(linked, 150)),
        still("progress ring", new RingProgressIndicator(0.6)),
        focusable("progress slider", slider),
        focusable("custom field", wide(custom, 130)),
        new Specimen(
            "breadcrumbs",
            new Breadcrumbs<>(Breadcrumbs.buildTreeModel("Home", "Parts")),
            ".hyperlink"));
  }

  /** Ikonli's icons are Text nodes with this style class. */
  private static Node icon() {
    return styled(new Text("H"), "ikonli-font-icon");
  }
}
