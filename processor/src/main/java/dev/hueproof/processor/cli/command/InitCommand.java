package dev.hueproof.processor.cli.command;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.annotation.CheckUses;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.files.UserFiles;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hueproof init} writes the source of a first theme. */
@Command(name = "init", description = "Write a first theme. It overwrites nothing.")
public final class InitCommand implements Subcommand {
  private static final String EXTENSION = ".java";
  private static final Pattern IN_SOURCE_TREE = Pattern.compile(".*/src/\\w+/java/(.+)/[^/]+");

  @Option(
      names = "--brand",
      required = true,
      paramLabel = "COLOR",
      description = "Any opaque CSS colour. Hex needs no #.")
  Rgba brand = Rgba.BLACK;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "By default that of FILE's folder under src/main/java, or none.")
  @Nullable String statedPackage;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "It names the interface. By default Brand.java.")
  Path file = Path.of("Brand.java");

  @Override
  public ExitStatus run(Terminal terminal) {
    ArgumentParsers.opaque(brand, "the brand colour");
    String name = interfaceName();
    String source =
        JavaFile.builder(packageName(), theme(name)).skipJavaLangImports(true).build().toString();
    UserFiles.create(file, source.getBytes(StandardCharsets.UTF_8));
    return terminal.reply(
        ExitStatus.PASSES,
        json -> json.put("file", file.toString()).put("brand", brand.hex()),
        () ->
            terminal.line(
                "Wrote "
                    + file
                    + ". Compile it with your project, or with: hueproof build "
                    + file));
  }

  private TypeSpec theme(String name) {
    return TypeSpec.interfaceBuilder(name)
        .addJavadoc("A complete theme from one colour. Override any other role in the same way.\n")
        .addAnnotation(Theme.class)
        .addAnnotation(CheckUses.class)
        .addModifiers(Modifier.PUBLIC)
        .addSuperinterface(StandardTheme.class)
        .addMethod(
            MethodSpec.methodBuilder("brand")
                .addAnnotation(Override.class)
                .addAnnotation(
                    AnnotationSpec.builder(Palette.class)
                        .addMember(Attribute.VALUE.javaName(), "$S", brand.hex())
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .returns(Rgba.class)
                .build())
        .build();
  }

  private String interfaceName() {
    String fileName = String.valueOf(file.getFileName());
    String name =
        fileName.endsWith(EXTENSION)
            ? fileName.substring(0, fileName.length() - EXTENSION.length())
            : "";
    // Keywords, and the words that cannot name a type, all start in lower case.
    if (!SourceVersion.isIdentifier(name)
        || !Character.isLetter(name.charAt(0))
        || Character.isLowerCase(name.charAt(0))) {
      throw new BadInputException(
          file
              + " cannot hold an interface. Name it as Acme.java is: a capital, letters or digits, and .java.");
    }
    return name;
  }

  private String packageName() {
    Matcher tree =
        IN_SOURCE_TREE.matcher(
            file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'));
    String name =
        statedPackage != null
            ? statedPackage
            : tree.matches() ? tree.group(1).replace('/', '.') : "";
    if (!name.isEmpty() && !SourceVersion.isName(name)) {
      throw new BadInputException(
          "\"" + name + "\" is not a Java package. Give one, as in --package com.acme.");
    }
    return name;
  }
}
