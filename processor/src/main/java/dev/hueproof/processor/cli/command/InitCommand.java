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
import dev.hueproof.processor.audit.AuditFindings;
import dev.hueproof.processor.audit.AuditInput;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.files.UserFiles;
import dev.hueproof.processor.starter.ImportLocation;
import dev.hueproof.processor.starter.PinnedTheme;
import dev.hueproof.processor.starter.StarterSource;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hueproof init} writes the source of a first theme. */
@Command(
    name = "init",
    description = "Write a first theme. It overwrites nothing.",
    exitCodeList = {"0:The theme was written.", "2:Bad input, or the file is there already."},
    footer = "  hueproof init --brand '#be185d' Brand.java")
public final class InitCommand implements Subcommand {
  private static final String EXTENSION = ".java";
  private static final Set<String> FOR_FILES =
      Set.of("--from", "--pair", "--context", "--usage", "--level", "--model");
  private static final Pattern IN_SOURCE_TREE = Pattern.compile(".*/src/\\w+/java/(.+)/[^/]+");

  @Option(
      names = "--brand",
      paramLabel = "COLOR",
      description = "Start from any opaque CSS colour. Hex needs no #.")
  @Nullable Rgba brand;

  @Option(
      names = "--from",
      paramLabel = "PATH",
      description =
          "Or import this token file or folder, and pin the pairs that audit finds. Repeatable.")
  List<Path> from = new ArrayList<>();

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

  @Mixin PairingOptions pairing = new PairingOptions();

  @Mixin CriterionOptions options = new CriterionOptions();

  @Spec @Nullable CommandSpec spec;

  @Override
  public ExitStatus run(Terminal terminal) {
    if (brand == null && from.isEmpty()) {
      throw new BadInputException("Missing required option: give --brand COLOR or --from PATH.");
    }
    return brand == null ? fromFiles(terminal) : fromBrand(brand, terminal);
  }

  private ExitStatus fromBrand(Rgba color, Terminal terminal) {
    for (OptionSpec option :
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      if (FOR_FILES.contains(option.longestName())) {
        throw new BadInputException("--brand does not go with " + option.longestName() + ".");
      }
    }
    ArgumentParsers.opaque(color, "the brand colour");
    write(theme(interfaceName(), color));
    return terminal.reply(
        ExitStatus.PASSES,
        json -> json.put("file", file.toString()).put("brand", color.hex()),
        () ->
            terminal.line(
                "Wrote "
                    + file
                    + ". Compile it with your project, or with: hueproof build "
                    + file));
  }

  private ExitStatus fromFiles(Terminal terminal) {
    String name = interfaceName();
    if (from.contains(AuditInput.STANDARD_INPUT)) {
      throw new BadInputException("a theme cannot import standard input. Name a file.");
    }
    AuditInput input = AuditInput.read(from, InputStream.nullInputStream());
    AuditFindings findings = pairing.audit(input, options.criterion());
    List<PinnedTheme> themes = PinnedTheme.of(findings);
    if (themes.isEmpty()) {
      throw new BadInputException(PairingOptions.NO_PAIRS);
    }
    ImportLocation location = ImportLocation.of(input.root(), themes, file, packageName());
    write(new StarterSource(location, options.criterion()).write(name, themes));
    InitReport report = new InitReport(file, findings, themes, location, options.criterion());
    return terminal.reply(ExitStatus.PASSES, report::describe, () -> report.show(terminal));
  }

  /** Writes ASCII, so that the project's source encoding does not matter. */
  private void write(TypeSpec theme) {
    String source =
        JavaFile.builder(packageName(), theme).skipJavaLangImports(true).build().toString();
    String ascii =
        source
            .chars()
            .mapToObj(c -> c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c))
            .collect(Collectors.joining());
    UserFiles.create(file, ascii.getBytes(StandardCharsets.US_ASCII));
  }

  private static TypeSpec theme(String name, Rgba brand) {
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
