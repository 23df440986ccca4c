package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;

/** Gradle's contract for an isolating processor, checked where Gradle checks it: at the Filer. */
class IsolationTest {
  private final Map<String, String> origins = new TreeMap<>();

  @Test
  void theProcessorIsRegisteredAsIsolating() throws IOException {
    assertThat(
            Files.readString(
                    Path.of("target/classes/META-INF/gradle/incremental.annotation.processors"))
                .strip())
        .isEqualTo(HueproofProcessor.class.getName() + ",isolating");
  }

  @Test
  void everyFileHasItsOwnInterfaceAsItsOnlyOrigin() {
    Build.with(
            Compiler.javac().withProcessors(watched(new HueproofProcessor())),
            "com.acme",
            "@Theme @Export(Format.SCSS) interface One extends StandardTheme {}",
            "@Theme interface Two extends One {}",
            "@Fragment(of = One.class) interface Sale { @Palette(\"red\") Rgba brand(); }")
        .succeeded();
    assertThat(origins.keySet())
        .containsAtLeast(
            "com.acme.OneTokens", "com/acme/one.scss", "com/acme/two.css", "com/acme/sale.one.css");
    origins.forEach(
        (file, origin) ->
            assertWithMessage(file)
                .that(origin.toLowerCase(Locale.ROOT))
                .isEqualTo(
                    file.toLowerCase(Locale.ROOT)
                        .replaceFirst("com.acme.(one|two|sale).*", "[com.acme.$1]")));
  }

  /** Wraps the environment as Gradle does. */
  private Processor watched(Processor processor) {
    return proxy(
        Processor.class,
        (self, method, args) ->
            method.invoke(
                processor,
                method.getName().equals("init")
                    ? new Object[] {watched((ProcessingEnvironment) args[0])}
                    : args));
  }

  private ProcessingEnvironment watched(ProcessingEnvironment environment) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, args) -> {
              if (method.getName().startsWith("create")) {
                origins.put(
                    args[args.length - 2].toString(),
                    Arrays.toString((Element[]) args[args.length - 1]));
              }
              return method.invoke(environment.getFiler(), args);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, args) ->
            method.getName().equals("getFiler") ? filer : method.invoke(environment, args));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
