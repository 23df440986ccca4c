package dev.hueproof.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.ColorFormatException;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.audit.AuditInput;
import dev.hueproof.processor.audit.TokenAudit;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.ImportRoot;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.processor.inspect.Hexifier;
import dev.hueproof.processor.uses.files.Checks;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  DESKTOP {
    @Override
    void run(String text) {
      imported(text.startsWith(".") ? "fx.css" : "laf.properties", text);
    }
  },
  HEXIFY {
    @Override
    void run(String text) {
      String once;
      try {
        once = Hexifier.rewrite("a.css", text, Hexifier.GamutMapping.CLIP).text();
      } catch (BadFileException e) {
        assertThat(e).hasMessageThat().isNotEmpty();
        return;
      }
      // What was CSS is still CSS, with the same declarations.
      assertThat(CssParser.parse("a.css", once)).hasSize(CssParser.parse("a.css", text).size());
    }
  },
  MARKUP {
    @Override
    void run(String text) {
      try {
        Path file = Files.createTempFile("fuzz", ".html");
        try {
          assertThat(Checks.run(Checks.PLAIN, Files.write(file, text.getBytes(UTF_8))).files())
              .isEqualTo(1);
        } finally {
          Files.delete(file);
        }
      } catch (BadFileException e) {
        assertThat(e).hasMessageThat().isNotEmpty();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  },
  /** The engine again, from samples that are mostly recipes and CSS options. */
  RECIPE {
    @Override
    void run(String text) {
      ENGINE.run(text);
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
      TextFile file = TextFile.find(root, "", name).orElseThrow();
      AuditInput input = new AuditInput(Path.of(""), List.of(file), Set.of(), List.of());
      TokenAudit.run(
          input, List.of(), List.of(), new Criterion(Usage.TEXT, Level.AA, ContrastModel.WCAG));
      ImportRequest request = ImportRequest.of(file);
      methods = TokenImporter.read(List.of(request), List.of("light", "dark"), Set.of()).methods();
    } catch (BadFileException e) {
      assertThat(e).hasMessageThat().isNotEmpty();
      return;
    }
    Oracle.check(new ThemeSource("T", "", List.of(new Declaration("Theme", Map.of())), methods));
  }
}
