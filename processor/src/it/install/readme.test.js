// Follows the README from a clone: installs the jars, and builds a project that lies outside it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { jar, root, scratch, version } from "../support/build.js";

const modules = ["annotations", "runtime", "processor"];
const clone = scratch();
const project = scratch();
const repository = repositoryWithoutHueproof();
const installed = (module, suffix = "") => join(repository, "dev/hueproof", `hueproof-${module}`, version, `hueproof-${module}-${version}${suffix}.jar`);

/**
 * A local Maven repository that links to the user's downloads. The test then installs nothing in the
 * user's own, and cannot pass on jars that an earlier install left there.
 */
function repositoryWithoutHueproof() {
  const folder = scratch();
  const own = join(homedir(), ".m2/repository");
  for (const [parent, skipped] of [[".", ["dev", "com"]], ["dev", ["hueproof"]], ["com", ["example"]]]) {
    mkdirSync(join(folder, parent), { recursive: true });
    const names = existsSync(join(own, parent)) ? readdirSync(join(own, parent)) : [];
    for (const name of names.filter((each) => !skipped.includes(each))) symlinkSync(join(own, parent, name), join(folder, parent, name));
  }
  return folder;
}

const readme = () => readFileSync(join(clone, "README.md"), "utf8");

function maven(cwd, ...args) {
  const { status, stdout } = spawnSync("mvn", ["-B", "-q", `-Dmaven.repo.local=${repository}`, ...args], { cwd, encoding: "utf8" });
  return { status, stdout };
}

function succeeds(cwd, ...args) {
  const { status, stdout } = maven(cwd, ...args);
  assert.equal(status, 0, stdout);
}

function write(name, text) {
  mkdirSync(dirname(join(project, name)), { recursive: true });
  writeFileSync(join(project, name), text);
}

test("the README's command installs a clone, with sources and Javadoc", () => {
  execFileSync("git", ["clone", "-q", pathToFileURL(root).href, clone]);
  const [command] = readme().match(/(?<=\bmvn )(-\S+ )*install( -[^\s`]+)*/);
  succeeds(clone, ...command.split(" "));
  assert.ok(!existsSync(join(clone, "processor/target/failsafe-reports")), "the install ran tests");
  const list = (file) => execFileSync("jar", ["tf", file], { encoding: "utf8" });
  for (const module of modules) {
    assert.match(list(installed(module, "-sources")), /\.java$/m);
    assert.match(list(installed(module, "-javadoc")), /^index\.html$/m);
  }
});

const edited = execFileSync("git", ["status", "--porcelain", "--", "pom.xml", ...modules], { cwd: root }).length > 0;

test("its jars equal this checkout's, byte for byte", { skip: edited && "the checkout has uncommitted changes" }, () => {
  modules.forEach((module) => assert.ok(readFileSync(installed(module)).equals(readFileSync(jar(module))), module));
});

test("a project set up from the README builds, and rebuilds after each kind of edit", () => {
  const [dependency, plugin] = readme().match(/```xml\n(.*?)```/s)[1].split("\n\n");
  write("pom.xml", `<project><modelVersion>4.0.0</modelVersion><groupId>app</groupId><artifactId>app</artifactId><version>1</version>
    <properties><maven.compiler.release>17</maven.compiler.release></properties>
    <dependencies>${dependency}</dependencies><build><plugins>${plugin}</plugins></build></project>`);
  const theme = (method) => write("src/main/java/app/Look.java", `package app;
    import dev.hueproof.annotation.*;
    import dev.hueproof.color.Rgba;
    @Theme @ImportTokens("brand.css") interface Look { @Surface Rgba page(); @Content(on = "page") ${method}; }`);
  const imported = (color) => write("src/main/resources/app/brand.css", `:root { --sky: ${color} }`);
  const css = () => readFileSync(join(project, "target/classes/app/look.css"), "utf8");
  const constants = () => readFileSync(join(project, "target/generated-sources/annotations/app/LookTokens.java"), "utf8");

  theme("Rgba text()");
  imported("#112233");
  succeeds(project, "compile");
  assert.match(css(), /--text: #767676/);

  theme("Rgba ink()");
  succeeds(project, "compile");
  assert.match(css(), /--ink: /);
  assert.doesNotMatch(css() + constants(), /--text|TEXT/);

  // Maven does not know that the compiler reads the file, so the docs ask for a clean build.
  imported("#445566");
  succeeds(project, "clean", "compile");
  assert.match(css(), /--sky: #445566/);

  theme('@Pin("#777777") Rgba ink()');
  const { status, stdout } = maven(project, "compile");
  assert.notEqual(status, 0);
  assert.match(stdout, /\[contrast] ink \(#777777\) on page \(#ffffff\) is 4\.47:1/);
  assert.ok(!existsSync(join(project, "target/classes/app/Look.class")));
});
