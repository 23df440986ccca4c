package dev.hueproof.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that finds the pairs of token files. */
abstract class PairingMojo extends ToolMojo {
  /** More pairs, by the names of their tokens, as in text:page. */
  @Parameter(property = "hueproof.pairs")
  List<String> pairs = new ArrayList<>();

  /** Choices among the modes of the files, as in brand=oak. */
  @Parameter(property = "hueproof.contexts")
  List<String> contexts = new ArrayList<>();

  /** What the foregrounds are for: text, large-text or ui. */
  @Parameter(property = "hueproof.usage")
  @Nullable String usage;

  /** AA or AAA. */
  @Parameter(property = "hueproof.level")
  @Nullable String level;

  /** The contrast model: wcag, or apca to require an Lc as well. */
  @Parameter(property = "hueproof.model")
  @Nullable String model;

  List<String> pairingOptions() {
    return Stream.of(
            options("--pair", pairs),
            options("--context", contexts),
            options("--usage", Stream.ofNullable(usage).toList()),
            options("--level", Stream.ofNullable(level).toList()),
            options("--model", Stream.ofNullable(model).toList()))
        .flatMap(List::stream)
        .toList();
  }
}
