package dev.hueproof.processor.uses.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.uses.files.CheckReport.Fault;
import java.net.URI;
import java.nio.file.Path;

/** Writes a report as SARIF 2.1.0, which code hosts show beside the lines. */
public final class Sarif {
  private Sarif() {}

  /**
   * The report as JSON.
   *
   * @param base the folder to which the paths of the files in it are relative
   */
  public static String write(CheckReport report, Path base) {
    ObjectNode log = JsonNodeFactory.instance.objectNode();
    log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool").putObject("driver").put("name", "Hueproof").putArray("rules");
    for (CheckReport.Kind kind : CheckReport.Kind.values()) {
      rules
          .addObject()
          .put("id", kind.id())
          .putObject("shortDescription")
          .put("text", kind.description);
    }
    ArrayNode results = run.putArray("results");
    report.faults().forEach(fault -> describe(fault, base, results.addObject()));
    for (CheckReport.Silenced silenced : report.silenced()) {
      ObjectNode result = results.addObject();
      describe(silenced.fault(), base, result);
      result
          .putArray("suppressions")
          .addObject()
          .put("kind", "inSource")
          .put("justification", silenced.reason());
    }
    run.putObject("properties")
        .put("judged", report.judged())
        .put("unjudged", report.unjudged().size());
    return log + "\n";
  }

  private static void describe(Fault fault, Path base, ObjectNode result) {
    result.put("ruleId", fault.kind().id()).put("level", "error");
    result.putObject("message").put("text", fault.message());
    ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
    URI file = Path.of(fault.file()).toAbsolutePath().normalize().toUri();
    place
        .putObject("artifactLocation")
        .put("uri", base.toAbsolutePath().normalize().toUri().relativize(file).toASCIIString());
    place.putObject("region").put("startLine", fault.line());
  }
}
