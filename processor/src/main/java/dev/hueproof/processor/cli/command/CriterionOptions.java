package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.text.CssText;
import picocli.CommandLine.Option;

/** The options of the commands that judge pairs. */
final class CriterionOptions {
  @Option(
      names = "--usage",
      paramLabel = "USAGE",
      description = "text (the default), large-text or ui.")
  Usage usage = Usage.TEXT;

  @Option(names = "--level", paramLabel = "LEVEL", description = "AA (the default) or AAA.")
  Level level = Level.AA;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "wcag (the default), or apca to require an Lc as well.")
  ContrastModel model = ContrastModel.WCAG;

  Criterion criterion() {
    return new Criterion(usage, level, model);
  }

  /** As in "text needs 4.5:1 (WCAG 2.2 AA)". */
  String demand(Requirement required) {
    return demand(usage, required);
  }

  /** The same for a pair that has a usage of its own. */
  String demand(Usage own, Requirement required) {
    return (own == Usage.UI ? "a control or graphic" : ArgumentParsers.spell(own).replace('-', ' '))
        + " needs "
        + CssText.number(required.ratio())
        + ":1 (WCAG 2.2 "
        + level
        + ")"
        + (required.lc() > 0 ? " and Lc " + CssText.number(required.lc()) + " (APCA)" : "");
  }

  void describe(ObjectNode json) {
    json.put("usage", ArgumentParsers.spell(usage))
        .put("level", level.name())
        .put("model", ArgumentParsers.spell(model));
  }
}
