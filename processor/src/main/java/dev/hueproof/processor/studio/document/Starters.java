package dev.hueproof.processor.studio.document;

import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.processor.fix.SolvedDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The themes that a new one can start from. */
public final class Starters {
  private static final List<String> PRESETS =
      List.of("Standard", "Paper", "Ocean", "Forest", "Graphite", "Orchid", "Editor", "Terminal");
  private static final List<String> SHOWN = List.of("page", "brand", "accent", "text");

  /** What the presets for editors and terminals call those roles. */
  private static final Map<String, String> SYNONYMS =
      Map.of("background", "page", "seed", "brand", "foreground", "text");

  private static final String EXTENDING =
      """
      import dev.hueproof.annotation.CheckUses;
      import dev.hueproof.annotation.Theme;
      import dev.hueproof.preset.PRESET;

      @Theme
      @CheckUses
      public interface MyTheme extends PRESET {}
      """;

  private static final String MINIMAL =
      """
      import dev.hueproof.annotation.CheckUses;
      import dev.hueproof.annotation.Container;
      import dev.hueproof.annotation.Content;
      import dev.hueproof.annotation.Fit;
      import dev.hueproof.annotation.Interaction;
      import dev.hueproof.annotation.Palette;
      import dev.hueproof.annotation.Surface;
      import dev.hueproof.annotation.Theme;
      import dev.hueproof.color.Rgba;

      @Theme
      @CheckUses
      @Interaction(name = "hover", contrast = 1.2)
      public interface MyTheme {
        @Palette("#0f766e")
        Rgba brand();

        @Surface
        Rgba page();

        @Content(on = "page", contrast = 12)
        Rgba text();

        @Container(on = "page", color = "brand", contrast = 4.5, interactions = "hover")
        Rgba button();

        @Content(on = "button", fit = Fit.EXTREME)
        Rgba onButton();
      }
      """;

  /** A starter, with a few colours of its first mode to show on its button. */
  record Starter(String title, Map<String, String> colors, Document.Opened theme) {}

  private final DocumentStore documents;
  private final List<Starter> all = new ArrayList<>();

  public Starters(DocumentStore documents) {
    this.documents = documents;
  }

  public synchronized List<Starter> all() {
    if (all.isEmpty()) {
      PRESETS.forEach(name -> all.add(read(name, EXTENDING.replace("PRESET", name + "Theme"))));
      all.add(read("Minimal", MINIMAL));
    }
    return List.copyOf(all);
  }

  private Starter read(String title, String text) {
    Document document = DocumentCompiler.read(text);
    Map<String, String> colors = new TreeMap<>();
    for (SolvedToken token : SolvedDraft.of(document, document.draft()).theme().tokens()) {
      String role = SYNONYMS.getOrDefault(token.name(), token.name());
      if (SHOWN.contains(role)) {
        colors.put(role, token.values().get(0).hex());
      }
    }
    return new Starter(title, colors, documents.open(document));
  }
}
