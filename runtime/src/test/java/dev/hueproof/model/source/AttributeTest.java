package dev.hueproof.model.source;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.annotation.Theme;
import java.io.IOException;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the table against the annotations that users compile with. */
class AttributeTest {
  @Test
  void listsExactlyTheAnnotations() throws Exception {
    assertThat(Arrays.stream(AnnotationType.values()).map(AnnotationType::simpleName).toList())
        .containsExactlyElementsIn(annotations().stream().map(Class::getSimpleName).toList());
  }

  @Test
  void listsExactlyTheirAttributesWithTypesAndDefaults() throws Exception {
    List<String> declared = new ArrayList<>();
    for (Class<?> annotation : annotations()) {
      for (Method method : annotation.getDeclaredMethods()) {
        Object byDefault = method.getDefaultValue();
        declared.add(
            row(
                annotation.getSimpleName(),
                method.getName(),
                method.getReturnType(),
                byDefault == null,
                byDefault == null ? List.of() : texts(byDefault)));
      }
    }
    List<String> listed = new ArrayList<>();
    for (AnnotationType type : AnnotationType.values()) {
      for (Attribute attribute : type.attributes()) {
        Signature signature = attribute.signatureIn(type);
        listed.add(
            row(
                type.simpleName(),
                attribute.javaName(),
                signature.javaType(),
                signature.required(),
                signature.defaults()));
      }
    }
    assertThat(listed).containsExactlyElementsIn(declared);
  }

  @Test
  void onlyDeprecatedBelongsToNoAnnotation() {
    assertThat(
            Arrays.stream(Attribute.values())
                .filter(each -> Arrays.stream(AnnotationType.values()).noneMatch(each::belongsTo))
                .toList())
        .containsExactly(Attribute.DEPRECATED);
  }

  @Test
  void constantsAreNamedAfterWhatTheyStandFor() {
    for (Attribute attribute : Attribute.values()) {
      assertThat(attribute.name().replace("_", "")).ignoringCase().isEqualTo(attribute.javaName());
    }
    for (AnnotationType type : AnnotationType.values()) {
      assertThat(type.name().replace("_", "")).ignoringCase().isEqualTo(type.simpleName());
    }
  }

  @Test
  void exactlyTheRepeatableAnnotationsHaveKeys() throws Exception {
    for (Class<?> annotation : annotations()) {
      AnnotationType type = AnnotationType.named(annotation.getSimpleName()).orElseThrow();
      assertWithMessage("%s has keys", type)
          .that(!type.keys().isEmpty())
          .isEqualTo(annotation.isAnnotationPresent(Repeatable.class));
    }
  }

  private static String row(
      String annotation, String name, Class<?> type, boolean required, List<String> defaults) {
    List<String> quoted = defaults.stream().map(text -> '"' + text + '"').toList();
    return "%s.%s: %s %s"
        .formatted(annotation, name, type.getTypeName(), required ? "required" : quoted);
  }

  private static List<String> texts(Object value) {
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> text(Array.get(value, i)))
            .toList()
        : List.of(text(value));
  }

  private static String text(Object value) {
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** The annotations module is a folder or a jar, depending on how far the build has got. */
  private static List<Class<?>> annotations()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path module = Path.of(Theme.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(module)) {
      return annotationsIn(module);
    }
    try (FileSystem jar = FileSystems.newFileSystem(module)) {
      return annotationsIn(jar.getPath("/"));
    }
  }

  private static List<Class<?>> annotationsIn(Path root)
      throws IOException, ClassNotFoundException {
    List<Class<?>> annotations = new ArrayList<>();
    try (Stream<Path> files = Files.list(root.resolve(AnnotationType.PACKAGE.replace('.', '/')))) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.matches("\\w+\\.class")) {
          Class<?> type = Class.forName(AnnotationType.PACKAGE + file.replace(".class", ""));
          if (type.isAnnotation()) {
            annotations.add(type);
          }
        }
      }
    }
    return annotations;
  }
}
