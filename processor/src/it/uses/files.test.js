// `hueproof check` on stylesheets that others wrote, and its SARIF against the published schema.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { dependencies, jar, nodeModules, scratch } from "../support/build.js";

const folder = scratch();
const json = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
writeFileSync(join(folder, "Acme.java"), "@dev.hueproof.annotation.Theme interface Acme extends dev.hueproof.preset.StandardTheme {}");
writeFileSync(join(folder, "own.css"), `.own { color: var(--text-muted); background: var(--primary) }
.host { color: var(--host) } /* hueproof-ignore: set by the host page */`);

const atlantaFx = dependencies(new URL("atlantafx.pom.xml", import.meta.url)).split(delimiter).find((path) => path.includes("atlantafx-base"));
execFileSync("jar", ["xf", atlantaFx, "atlantafx/base/theme"], { cwd: folder });

const files = ["own.css", "atlantafx", join(nodeModules, "bootstrap/dist/css/bootstrap.css"), join(nodeModules, "@picocss/pico/css/pico.css")];
const run = spawnSync("java", ["-cp", jar("processor"), "dev.hueproof.processor.cli.Main", "check", "--theme", "Acme.java", "--json", "--sarif", "out.sarif", ...files], { cwd: folder, encoding: "utf8" });
const answer = JSON.parse(run.stdout);

test("finds our own fault, and none in Bootstrap, Pico and AtlantaFX", () => {
  assert.equal(answer.files, 10);
  assert.deepEqual(answer.findings.map(({ file, line }) => `${file}:${line}`), ["own.css:1"]);
});

function validResults(name) {
  const ajv = new Ajv({ schemaId: "auto" }).addMetaSchema(json(nodeModules, "ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(json(nodeModules, "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
  const log = json(folder, name);
  assert.ok(validate(log), JSON.stringify(validate.errors));
  return log.runs[0].results;
}

test("writes SARIF that its schema accepts", () => {
  assert.equal(validResults("out.sarif").length, 2);
});

test("so does the audit", () => {
  writeFileSync(join(folder, "my tokens.css"), ":root { --a: #fff; --on-a: #999; --on-b: var(--typo) }");
  spawnSync("java", ["-cp", jar("processor"), "dev.hueproof.processor.cli.Main", "audit", "--sarif", "audit.sarif", "my tokens.css"], { cwd: folder });
  const results = validResults("audit.sarif");
  assert.deepEqual(results.map(({ ruleId }) => ruleId), ["contrast", "unchecked"]);
  assert.equal(results[0].locations[0].physicalLocation.artifactLocation.uri, "my%20tokens.css");
});
