package dev.hueproof.processor.starter;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.ImportTokens;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.processor.audit.AuditFindings.AuditedMode;
import dev.hueproof.processor.audit.Side;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.processor.starter.PinnedTheme.Pinned;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the interface of pinned themes. Those after the first are nested in it. */
public record StarterSource(ImportLocation location, Criterion criterion) {
  private static final int MOST_EXCEPTED = 20;
  private static final Pattern UNREAD_PACKAGE =
      Pattern.compile("@import \"([\\w@/-]+)\" is not read");

  /** A token as a foreground. One that is both text and an icon needs a method for each. */
  private record Foreground(String token, Usage usage) {}

  /** The interface. There must be at least one theme. */
  public TypeSpec write(String name, List<PinnedTheme> themes) {
    TypeSpec.Builder outer =
        theme(name, "", themes.get(0))
            .addJavadoc(
                "Proves the pairs of the imported tokens. Mend a failing colour in the imported file.\n")
            .addAnnotation(CheckUses.class);
    for (int i = 1; i < themes.size(); i++) {
      String part = "Part" + (i + 1);
      outer.addType(
          theme(name + part, Names.kebab(name + part), themes.get(i))
              .addJavadoc("Pairs for modes that cannot share a theme with the others.\n")
              .addModifiers(Modifier.STATIC)
              .build());
    }
    return outer.build();
  }

  private TypeSpec.Builder theme(String name, String resource, PinnedTheme theme) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addAnnotation(
                new InlineAnnotation(Theme.class)
                    .with(Attribute.NAME, resource)
                    .with(Attribute.LEVEL, criterion.level(), Level.AA)
                    .with(Attribute.MODEL, criterion.model(), ContrastModel.WCAG)
                    .build());
    for (AuditedMode mode : theme.modes()) {
      type.addAnnotation(
          new InlineAnnotation(Mode.class)
              .with(Attribute.NAME, mode.imported())
              .with(Attribute.BACKGROUND, mode.background().hex())
              .build());
    }
    List<String> except = unneeded(theme);
    for (ImportRequest request : theme.requests()) {
      type.addAnnotation(
          new InlineAnnotation(ImportTokens.class)
              .with(Attribute.VALUE, location.name(request.file().path()))
              .with(Attribute.MODE, request.mode())
              .with(Attribute.CONTEXTS, request.contexts())
              .with(Attribute.EXCEPT, except)
              .build());
    }
    return type.addMethods(methods(theme, GamutPins.of(theme, criterion)));
  }

  /**
   * What would only be warned of: packages such as Tailwind, and a few tokens that are no colours.
   */
  private static List<String> unneeded(PinnedTheme theme) {
    Set<String> imported = theme.imported().places().keySet();
    List<String> names =
        theme.imported().skipped().stream()
            .filter(each -> !each.name().isEmpty() && !Side.mayBeColor(each.name(), each.reason()))
            .map(Skipped::name)
            .distinct()
            .toList();
    Stream<String> packages =
        theme.imported().notes().stream()
            .flatMap(note -> UNREAD_PACKAGE.matcher(note).results())
            .map(found -> found.group(1));
    // An exception also takes every token whose name starts with it.
    return Stream.concat(packages, names.size() > MOST_EXCEPTED ? Stream.empty() : names.stream())
        .filter(
            name ->
                imported.stream()
                    .noneMatch(kept -> (kept + "-").startsWith(Names.kebab(name) + "-")))
        .distinct()
        .toList();
  }

  private static List<MethodSpec> methods(PinnedTheme theme, GamutPins pins) {
    MethodNames names = new MethodNames(theme.imported().places().keySet());
    List<MethodSpec> methods = new ArrayList<>();
    Map<String, String> backgrounds = new HashMap<>();
    Map<Foreground, List<String>> foregrounds = new LinkedHashMap<>();
    for (Pinned pair : theme.pairs()) {
      for (String token : List.of(pair.page(), pair.background())) {
        if (token.isEmpty() || backgrounds.containsKey(token)) {
          continue;
        }
        boolean isOpaque = pair.page().isEmpty() || token.equals(pair.page());
        InlineAnnotation kind =
            isOpaque
                ? new InlineAnnotation(Surface.class)
                : new InlineAnnotation(Container.class)
                    .with(Attribute.ON, Objects.requireNonNull(backgrounds.get(pair.page())));
        String name = names.of(token, "background");
        backgrounds.put(token, name);
        methods.add(method(name, kind, token, pins));
      }
      foregrounds
          .computeIfAbsent(
              new Foreground(pair.foreground(), pair.usage()), any -> new ArrayList<>())
          .add(Objects.requireNonNull(backgrounds.get(pair.background())));
    }
    foregrounds.forEach(
        (front, parents) -> {
          InlineAnnotation kind =
              new InlineAnnotation(Content.class)
                  .with(Attribute.ON, parents)
                  .with(Attribute.USAGE, front.usage, Usage.TEXT);
          methods.add(
              method(
                  names.of(front.token, front.usage == Usage.UI ? "icon" : "text"),
                  kind,
                  front.token,
                  pins));
        });
    return methods;
  }

  private static MethodSpec method(
      String name, InlineAnnotation kind, String token, GamutPins pins) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(kind.build())
            .addAnnotation(
                new InlineAnnotation(Pin.class).with(Attribute.VALUE, "{" + token + "}").build())
            .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
            .returns(Rgba.class);
    Map<String, Rgba> painted = pins.painted().getOrDefault(token, Map.of());
    if (!painted.isEmpty()) {
      method.addJavadoc(
          """
          The file's colour is outside sRGB, and fails as browsers paint it. The hex is what they paint.
          Put a colour inside sRGB in the file, and then delete the pin with the hex.
          """);
    }
    painted.forEach(
        (mode, color) ->
            method.addAnnotation(
                new InlineAnnotation(Pin.class)
                    .with(Attribute.MODE, mode)
                    .with(Attribute.VALUE, color.hex())
                    .build()));
    return method.build();
  }
}
