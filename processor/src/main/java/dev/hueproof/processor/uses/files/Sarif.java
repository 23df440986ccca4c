package dev.hueproof.processor.uses.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.uses.files.CheckReport.Fault;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Writes findings as SARIF 2.1.0, which code hosts show beside the lines. */
public final class Sarif {
  /**
   * One finding.
   *
   * @param isError false for a warning
   * @param justification why it is accepted, if a comment accepts it
   */
  public record Result(
      String rule,
      boolean isError,
      String message,
      Path file,
      int line,
      Optional<String> justification) {}

  private Sarif() {}

  /**
   * The report of a check as JSON.
   *
   * @param base the folder to which the paths of the files in it are relative
   */
  public static String write(CheckReport report, Path base) {
    Map<String, String> rules = new HashMap<>();
    for (CheckReport.Kind kind : CheckReport.Kind.values()) {
      rules.put(kind.id(), kind.description);
    }
    List<Result> results = new ArrayList<>();
    report.faults().forEach(fault -> results.add(result(fault, Optional.empty())));
    report
        .silenced()
        .forEach(each -> results.add(result(each.fault(), Optional.of(each.reason()))));
    return write(rules, results, report.judged(), report.unjudged().size(), base);
  }

  /**
   * Any findings as JSON.
   *
   * @param rules the description of each rule, by its id
   * @param base the folder to which the paths of the files in it are relative
   */
  public static String write(
      Map<String, String> rules, List<Result> results, int judged, int unjudged, Path base) {
    ObjectNode log = JsonNodeFactory.instance.objectNode();
    log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode listed =
        run.putObject("tool").putObject("driver").put("name", "Hueproof").putArray("rules");
    new TreeMap<>(rules)
        .forEach(
            (id, text) ->
                listed.addObject().put("id", id).putObject("shortDescription").put("text", text));
    ArrayNode found = run.putArray("results");
    results.forEach(result -> describe(result, base, found.addObject()));
    run.putObject("properties").put("judged", judged).put("unjudged", unjudged);
    return log + "\n";
  }

  private static Result result(Fault fault, Optional<String> justification) {
    return new Result(
        fault.kind().id(),
        true,
        fault.message(),
        Path.of(fault.file()),
        fault.line(),
        justification);
  }

  private static void describe(Result result, Path base, ObjectNode json) {
    json.put("ruleId", result.rule).put("level", result.isError ? "error" : "warning");
    json.putObject("message").put("text", result.message);
    ObjectNode place = json.putArray("locations").addObject().putObject("physicalLocation");
    URI file = result.file.toAbsolutePath().normalize().toUri();
    place
        .putObject("artifactLocation")
        .put("uri", base.toAbsolutePath().normalize().toUri().relativize(file).toASCIIString());
    place.putObject("region").put("startLine", result.line);
    result.justification.ifPresent(
        reason ->
            json.putArray("suppressions")
                .addObject()
                .put("kind", "inSource")
                .put("justification", reason));
  }
}
