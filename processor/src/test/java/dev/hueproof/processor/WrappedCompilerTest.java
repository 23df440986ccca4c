package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** javac behind dynamic proxies, as IntelliJ runs it. Gradle has tests of its own. */
class WrappedCompilerTest {
  private static final String APP =
      """
      @Theme @ImportTokens("my colours.css") interface App {
        /** Behind it all. */
        @Surface @Pin("{muted}") Rgba panel();
        @Content(on = "panel") %s Rgba caption();
      }
      """;

  private final List<String> askedOneByOne = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"1, src/main/java/a", "1, src/main/resources", "2, src/main/resources/a"})
  void findsFilesAndReadsJavadocInOnePass(int proxies, String folder, @TempDir Path top)
      throws IOException {
    Project project =
        new Project(top)
            .wrappedBy(processor -> behind(proxies, processor))
            .write(folder + "/my colours.css", ":root { --muted: #f5f5f5 } .dark { --muted: #222 }")
            .source("a.App", APP.formatted(""))
            .compile("a.App");
    assertThat(project.generated().get("a/app.css")).contains("--panel: #f5f5f5");
    assertThat(project.generated().get("a/App.hueproof")).contains("Behind it all.");

    // The advice for an error reads the theme a second time.
    project.source("a.App", APP.formatted("@Pin(\"{muted}\")"));
    assertThat(project.messages("a.App").get(0)).startsWith("ERROR [contrast]");
    assertThat(askedOneByOne).isEmpty();
  }

  private Processor behind(int proxies, Processor processor) {
    return proxy(
        Processor.class,
        (self, method, args) -> {
          for (int i = 0; i < proxies && method.getName().equals("init"); i++) {
            args[0] = wrapping((ProcessingEnvironment) args[0], this::watched);
          }
          return method.invoke(processor, args);
        });
  }

  private static ProcessingEnvironment wrapping(
      ProcessingEnvironment inner, UnaryOperator<Elements> elements) {
    return proxy(
        ProcessingEnvironment.class,
        (self, method, args) ->
            method.getName().equals("getElementUtils")
                ? elements.apply(inner.getElementUtils())
                : method.invoke(inner, args));
  }

  private Elements watched(Elements elements) {
    return proxy(
        Elements.class,
        (self, method, args) -> {
          if (method.getName().equals("getDocComment") && args[0] instanceof ExecutableElement) {
            askedOneByOne.add(args[0].toString());
          }
          return method.invoke(elements, args);
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
