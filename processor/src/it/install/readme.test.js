// Follows the README from a clone: installs the jars, and builds a project that lies outside it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { jar, root, scratch, version } from "../support/build.js";
import { mavenProject, repositoryWithoutHueproof } from "../support/maven.js";

const modules = ["annotations", "runtime", "processor"];
const clone = scratch();
const repository = repositoryWithoutHueproof();
const project = mavenProject(repository);
const installed = (module, suffix = "") => join(repository, "dev/hueproof", `hueproof-${module}`, version, `hueproof-${module}-${version}${suffix}.jar`);

const readme = () => readFileSync(join(clone, "README.md"), "utf8");

test("the README's command installs a clone, with sources and Javadoc", () => {
  execFileSync("git", ["clone", "-q", pathToFileURL(root).href, clone]);
  const [command] = readme().match(/(?<=\bmvn )(-\S+ )*install( -[^\s`]+)*/);
  mavenProject(repository, clone).succeeds(...command.split(" "));
  assert.ok(!existsSync(join(clone, "processor/target/failsafe-reports")), "the install ran tests");
  const list = (file) => execFileSync("jar", ["tf", file], { encoding: "utf8" });
  for (const module of [...modules, "maven-plugin"]) {
    assert.match(list(installed(module, "-sources")), /\.java$/m);
    assert.match(list(installed(module, "-javadoc")), /^index\.html$/m);
  }
});

const edited = execFileSync("git", ["status", "--porcelain", "--", "pom.xml", ...modules], { cwd: root }).length > 0;

test("its jars equal this checkout's, byte for byte", { skip: edited && "the checkout has uncommitted changes" }, () => {
  modules.forEach((module) => assert.ok(readFileSync(installed(module)).equals(readFileSync(jar(module))), module));
});

test("a project with the README's processor and no Maven plugin builds, and rebuilds after each kind of edit", () => {
  const [dependency, plugin] = readme().match(/```xml\n(.*?)```/s)[1].split("\n\n");
  project.write("pom.xml", `<project><modelVersion>4.0.0</modelVersion><groupId>app</groupId><artifactId>app</artifactId><version>1</version>
    <properties><maven.compiler.release>17</maven.compiler.release></properties>
    <dependencies>${dependency}</dependencies><build><plugins>${plugin}</plugins></build></project>`);
  const theme = (method) => project.write("src/main/java/app/Look.java", `package app;
    import dev.hueproof.annotation.*;
    import dev.hueproof.color.Rgba;
    @Theme @ImportTokens("brand.css") interface Look { @Surface Rgba page(); @Content(on = "page") ${method}; }`);
  const imported = (color) => project.write("src/main/resources/app/brand.css", `:root { --sky: ${color} }`);
  const css = () => project.read("target/classes/app/look.css");
  const constants = () => project.read("target/generated-sources/annotations/app/LookTokens.java");

  theme("Rgba text()");
  imported("#112233");
  project.succeeds("compile");
  assert.match(css(), /--text: #767676/);

  theme("Rgba ink()");
  project.succeeds("compile");
  assert.match(css(), /--ink: /);
  assert.doesNotMatch(css() + constants(), /--text|TEXT =/);

  imported("#445566");
  project.succeeds("compile");
  assert.match(css(), /--sky: #445566/);

  theme('@Pin("#777777") Rgba ink()');
  assert.match(project.fails("compile"), /\[contrast] ink \(#777777\) on page \(#ffffff\) is 4\.47:1/);
  assert.ok(!project.has("target/classes/app/Look.class"));
});
