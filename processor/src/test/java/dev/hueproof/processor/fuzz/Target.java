package dev.hueproof.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.color.ColorFormatException;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is fuzzed. Any text must give a result or a diagnostic, so whatever a target throws is a
 * finding. Jazzer starts here, with the target named in the property {@code target}.
 */
public enum Target {
  COLOR {
    @Override
    void run(String text) {
      try {
        Rgba color = Rgba.parse(text);
        assertThat(Rgba.parse(color.hex())).isEqualTo(color);
      } catch (ColorFormatException e) {
        assertThat(e).hasMessageThat().isNotEmpty();
      }
    }
  },
  VALUE {
    @Override
    void run(String text) {
      for (ValueType type : ValueType.values()) {
        Object value;
        try {
          value = ValueParser.literal(type, text);
        } catch (IllegalArgumentException e) {
          assertThat(e).isNotInstanceOf(NumberFormatException.class);
          continue;
        }
        // Generated constants are read back from this text.
        assertThat(ValueParser.literal(type, ValueType.source(value))).isEqualTo(value);
      }
    }
  },
  JSON {
    @Override
    void run(String text) {
      imported("tokens.json", text);
    }
  },
  CSS {
    @Override
    void run(String text) {
      imported("tokens.css", text);
    }
  },
  ENGINE {
    @Override
    void run(String text) {
      Oracle.check(ThemeText.read(text));
    }
  };

  abstract void run(String text);

  public static void fuzzerTestOneInput(byte[] input) {
    valueOf(System.getProperty("target").toUpperCase(Locale.ROOT)).run(new String(input, UTF_8));
  }

  private static void imported(String name, String text) {
    ImportRoot root = path -> Optional.of(new ByteArrayInputStream(text.getBytes(UTF_8)));
    List<MethodSource> methods;
    try {
      ImportRequest request = ImportRequest.of(TextFile.find(root, "", name).orElseThrow());
      methods = TokenImporter.read(List.of(request), List.of("light", "dark"), Set.of()).methods();
    } catch (BadFileException e) {
      assertThat(e).hasMessageThat().isNotEmpty();
      return;
    }
    Oracle.check(new ThemeSource("T", "", List.of(new Declaration("Theme", Map.of())), methods));
  }
}
