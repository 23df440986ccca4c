// Real Maven builds of projects that are set up as docs/maven.md says, with this checkout's jars.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { jar, root, scratch, version } from "../support/build.js";
import { mavenProject, repositoryWithoutHueproof } from "../support/maven.js";

const home = scratch();
const repository = repositoryWithoutHueproof(join(home, ".m2/repository"));
for (const [module, pom, built] of [
  ["parent", "pom.xml"],
  ["annotations", "annotations/pom.xml", jar("annotations")],
  ["runtime", "runtime/pom.xml", jar("runtime")],
  ["processor", "processor/dependency-reduced-pom.xml", jar("processor")],
  ["maven-plugin", "processor/maven-plugin/pom.xml", join(root, `processor/maven-plugin/target/hueproof-maven-plugin-${version}.jar`)],
]) {
  const stem = join(repository, "dev/hueproof", `hueproof-${module}`, version, `hueproof-${module}-${version}`);
  cpSync(join(root, pom), `${stem}.pom`);
  if (built) cpSync(built, `${stem}.jar`);
}

const blocks = (page, language) => [...readFileSync(join(root, page), "utf8").matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map((match) => match[1]);
const [dependency, compiler, readmePlugin] = blocks("README.md", "xml")[0].split("\n\n");
const [plugin, executions] = blocks("docs/maven.md", "xml");

const pom = (plugins, more = "") => `<project><modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId><artifactId>shop</artifactId><version>1</version>${more}
  <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
  <dependencies>${dependency}</dependencies><build><plugins>${plugins}</plugins></build></project>`;
const source = (packageName, code) => `package ${packageName}; import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba; ${code}`;
const tokens = (ink) => `:root { --paper: #ffffff; --ink: ${ink} }`;
const pinned = '@Surface @Pin("{paper}") Rgba page(); @Content(on = "page") @Pin("{ink}") Rgba text();';
const light = '@Mode(name = "light", background = "#ffffff")';
const unreadable = /\[contrast] text \(#999999\) on page \(#ffffff\) is 2\.84:1/;

test("the README and the manual declare the plugin alike", () => assert.equal(readmePlugin, plugin));

test("one module", async (t) => {
  const project = mavenProject(repository);
  project.write("pom.xml", pom(compiler + plugin));
  project.write("src/main/java/app/Look.java", source("app", `@Theme ${light} @Export(Format.TAILWIND) @ImportTokens("brand.css") interface Look { ${pinned} }`));
  project.write("src/main/resources/app/brand.css", tokens("#222222"));
  project.write("src/test/java/app/Trial.java", source("app", `@Theme ${light} @ImportTokens("samples.css") interface Trial { ${pinned} }`));
  project.write("src/test/java/app/samples.css", tokens("#222222"));
  const build = ["package", "-DskipTests"];

  await t.test("is not compiled again when nothing changed, while its tests follow their own import", () => {
    project.succeeds(...build);
    const written = () => ["Look.class", "look.css"].map((name) => statSync(project.path(`target/classes/app/${name}`)).mtimeMs);
    const before = written();
    project.write("src/test/java/app/samples.css", tokens("#333333"));
    project.succeeds(...build);
    assert.deepEqual(written(), before);
    assert.match(project.read("target/test-classes/app/trial.css"), /#333333/);
  });

  await t.test("fails twice in a row once an imported colour is unreadable", () => {
    project.write("src/main/resources/app/brand.css", tokens("#999999"));
    assert.match(project.fails(...build), unreadable);
    assert.match(project.fails(...build), unreadable);
  });

  await t.test("ships nothing of a renamed theme", () => {
    project.write("src/main/resources/app/brand.css", tokens("#444444"));
    project.remove("src/main/java/app/Look.java");
    project.write("src/main/java/app/Shop.java", source("app", `@Theme ${light} @ImportTokens("brand.css") interface Shop { ${pinned} }`));
    project.succeeds(...build);
    const shipped = execFileSync("jar", ["tf", project.path("target/shop-1.jar")], { encoding: "utf8" });
    assert.match(shipped, /app\/shop\.css/);
    assert.doesNotMatch(shipped + readdirSync(project.path("target/generated-sources/annotations/app")), /look/i);
  });

  await t.test("fails on a stylesheet or a template, unless the check is skipped", () => {
    project.write("src/main/resources/static/app.css", "p { color: var(--ink); background: #555555 }");
    project.write("src/main/webapp/index.html", '<p style="color: #eeeeee; background: var(--page)">Hello</p>');
    const log = project.fails("compile");
    assert.match(log, /\[ERROR] \S+app\.css:1: error: \[use] --ink on #555555 is 1\.30:1/);
    assert.match(log, /\[ERROR] \S+index\.html:1: error: \[use] #eeeeee on --page is 1\.16:1/);
    project.succeeds("compile", "-Dhueproof.check.skip");
  });

  await t.test("still follows its import once the plugin is removed", () => {
    project.write("pom.xml", pom(compiler));
    project.write("src/main/resources/app/brand.css", tokens("#999999"));
    assert.match(project.fails("compile"), unreadable);
  });
});

test("several modules", async (t) => {
  const project = mavenProject(repository);
  const module = (name, upstream) => project.write(`${name}/pom.xml`, `<project><modelVersion>4.0.0</modelVersion>
    <parent><groupId>com.example</groupId><artifactId>shop</artifactId><version>1</version></parent><artifactId>${name}</artifactId>
    ${upstream ? `<dependencies><dependency><groupId>com.example</groupId><artifactId>${upstream}</artifactId><version>1</version></dependency></dependencies>` : ""}</project>`);
  project.write("pom.xml", pom(compiler + plugin, "<packaging>pom</packaging><modules><module>base</module><module>brand</module><module>site</module></modules>"));
  module("base");
  module("brand", "base");
  module("site", "brand");
  project.write("base/src/main/java/base/Base.java", source("base", `@Theme ${light} @ImportTokens("tokens.css") public interface Base { ${pinned} }`));
  project.write("base/src/main/java/base/tokens.css", tokens("#222222"));
  project.write("brand/src/main/java/brand/Brand.java", source("brand", '@Theme public interface Brand extends base.Base { @Content(on = "page") Rgba link(); }'));
  project.write("site/src/main/resources/site.css", "a { color: var(--link); background: var(--page) } p { color: var(--text); background: #dddddd }");

  await t.test("a module without a theme is checked against its nearest dependency's", () => {
    assert.match(project.succeeds("compile"), /brand\.Brand: 0 errors in 1 file; 2 pairs judged/);
  });

  await t.test("a child follows its parent's import, though the parent was built in an earlier run", () => {
    project.write("base/src/main/java/base/tokens.css", tokens("#707070"));
    project.succeeds("compile", "-pl", "base");
    assert.match(project.fails("package", "-DskipTests"), /site\.css:1: error: \[use] --text on #dddddd is 3\.64:1/);
    assert.match(project.read("brand/target/classes/brand/brand.css"), /#707070/);
  });

  await t.test("the studio opens the chosen theme with its parent, and ends with Maven", async () => {
    const maven = project.start("-q", "hueproof:studio", "-Dhueproof.theme=Brand");
    const ended = once(maven, "exit");
    let address, printed = "";
    try {
      for await (const line of createInterface(maven.stdout)) {
        printed += `${line}\n`;
        [address] = line.match(/http:\/\/(?:127\.0\.0\.1|localhost)\S+/) ?? [];
        if (address) break;
      }
      assert.ok(address, printed);
      const opened = await (await fetch(new URL("/api/file", address))).text();
      assert.match(opened, /"name":"link".*"inherited".*"name":"page".*"errors":\[]/);
    } finally {
      maven.kill();
      await ended;
    }
    await assert.rejects(fetch(address));
  });
});

test("from a stylesheet to themes", async (t) => {
  const project = mavenProject(repository);
  project.write("pom.xml", pom(compiler));
  project.write("src/main/java/com/acme/shop/App.java", "package com.acme.shop; class App {}");
  project.write("src/main/resources/tokens.css", ":root { --card: #ffffff; --card-foreground: #767676 }");

  await t.test("audit runs by its full name, in a project that does not declare the plugin", () => {
    const [goal] = readFileSync(join(root, "docs/maven.md"), "utf8").match(/dev\.hueproof:\S+:audit/);
    assert.match(project.fails("-q", goal, "-Dhueproof.level=AAA"), /card-foreground.*4\.54:1/);
  });

  await t.test("init writes into the project's package, and each theme is checked with its own files", () => {
    project.write("pom.xml", pom(compiler + plugin.replace("</plugin>", `${executions}</plugin>`)));
    project.write("src/main/java/com/acme/shop/admin/Admin.java", source("com.acme.shop.admin", '@Theme interface Admin { @Surface Rgba desk(); @Content(on = "desk") Rgba note(); }'));
    project.write("src/main/resources/admin/admin.css", "p { color: var(--note); background: var(--desk) }");
    project.write("src/main/resources/page.css", "p { color: var(--card-foreground); background: var(--card) }");
    const log = project.succeeds("hueproof:init", "-Dhueproof.from=src/main/resources/tokens.css", "-Dhueproof.theme=Shop", "compile");
    assert.match(project.read("src/main/java/com/acme/shop/Shop.java"), /^package com\.acme\.shop;/);
    assert.match(log, /shop\.Shop: 0 errors in 2 files; 1 pair judged/);
    assert.match(log, /admin\.Admin: 0 errors in 1 file; 1 pair judged/);
  });
});

test("the manual's command runs the tools from the installed jar", () => {
  const command = blocks("docs/builds.md", "sh").find((block) => block.includes("~/.m2"));
  const help = execFileSync("sh", ["-c", command], { env: { ...process.env, HOME: home }, encoding: "utf8" });
  for (const name of ["init", "build", "studio", "audit", "check"]) assert.match(help, new RegExp(`^ +${name} `, "m"));
});
