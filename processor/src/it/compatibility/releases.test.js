// What was written against a release must keep working. The program in src/ is compiled by each
// release, and what it prints on that release's runtime is compared with what it prints on today's.
// Compiled values must be equal. Colours that are solved at run time may change, but must still read.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, test } from "node:test";
import { blend, parse, wcagContrast } from "culori";
import { jar as today } from "../support/build.js";
import { annotationTypes, compareApi, exportedPackages } from "./api.js";
import { compileProgram, facts } from "./program.js";
import { releasedJars, releases } from "./releases.js";

/** The entries whose keys match, of which there must be some. */
function matching(all, pattern) {
  const found = Object.entries(all).filter(([key]) => pattern.test(key));
  assert.notEqual(found.length, 0, `nothing matches ${pattern}`);
  return found;
}

function assertUnchanged(before, now, pattern = /./) {
  const changed = matching(before, pattern).filter(([key, value]) => now[key] !== value);
  assert.deepEqual(changed.slice(0, 10).map(([key, value]) => `${key}: was ${value}, is ${now[key]}`), []);
}

function assertNoneLost(before, now) {
  assert.deepEqual(matching(before, /./).map(([key]) => key).filter((key) => !(key in now)).slice(0, 10), []);
}

/** Culori measures today's colours for each pair that the release proved. */
function assertPairsHold(before, now) {
  for (const [key, required] of matching(before, /^pair /)) {
    const [, theme, mode, ...names] = key.split(" ");
    const [front, back] = names.map((name) => parse(now[`color ${theme} ${mode} ${name}`]));
    const ratio = wcagContrast(blend([back, front]), back);
    assert.ok(ratio >= Number(required), `${key} is ${ratio} and needs ${required}`);
  }
}

for (const version of Object.keys(releases)) {
  const released = releasedJars(version);
  const classes = compileProgram(released);
  const onBoth = (...command) => [released, today].map((jars) => facts(classes, jars, ...command));
  const [oldDefaults, defaults] = onBoth("AnnotationDefaults", ...annotationTypes(released));
  const newAttributes = Object.keys(defaults).filter((key) => !(key in oldDefaults));

  describe(`the API of ${version}`, () => {
    test("every package is still exported", () => {
      const now = exportedPackages(today);
      assert.deepEqual(exportedPackages(released).filter((name) => !now.includes(name)), []);
    });

    test("no change breaks source or binaries", () => {
      // To japicmp, even an attribute with a default is a new abstract method. The next test judges those.
      const { status, report } = compareApi(released, today, newAttributes);
      assert.equal(status, 0, report);
    });

    test("annotation attributes keep their defaults, and a new one has a default", () => {
      assertUnchanged(oldDefaults, defaults);
      assert.deepEqual(newAttributes.filter((key) => defaults[key] === "required"), []);
    });

    const rebuilt = compileProgram(today);
    const [shipped, recompiled] = [facts(classes, released, "Constants"), facts(rebuilt, today, "Constants")];

    test("the program's source compiles today, with every name that it had", () => {
      assertNoneLost(shipped, recompiled);
    });

    test("diff names just the tokens whose constants differ between the two builds", () => {
      const command = ["-XX:TieredStopAtLevel=1", "-jar", today("processor"), "diff", classes, rebuilt, "--json", "--fail-on-removed"];
      const { themes } = JSON.parse(execFileSync("java", command, { encoding: "utf8", maxBuffer: 1 << 28 }));
      const named = themes.flatMap(({ name, changed }) => changed.map((change) => `${name} ${change.mode} ${change.old} ${change.new}`));
      const value = (fact) => fact.split(" as ")[0];
      const differing = matching(shipped, /var\(/).filter(([key, fact]) => value(recompiled[key]) !== value(fact));
      const expected = differing.map(([key, fact]) => {
        const [theme, mode] = key.split(" ");
        return `${theme} ${mode.toLowerCase().replaceAll("_", "-")} ${value(fact)} ${value(recompiled[key])}`;
      });
      assert.notEqual(expected.length, 0);
      assert.deepEqual(named.sort(), expected.sort());
    });
  });

  describe(`a program that ${version} compiled, on today's runtime`, () => {
    test("constants, variations and what *.hueproof says of a theme are unchanged", () => {
      assertUnchanged(...onBoth("Constants"));
    });

    test("a recipe gives the same classes and styles", () => {
      assertUnchanged(...onBoth("Recipes"));
    });

    for (const [subject, main] of [["recolor", "Recolorings"], ["a fragment", "Fragments"]]) {
      test(`${subject} keeps every token, pin and size, and every pair holds`, () => {
        const [before, now] = onBoth(main);
        assertNoneLost(before, now);
        assertUnchanged(before, now, /^fixed /);
        assertPairsHold(before, now);
      });
    }

    for (const [toolkit, main] of [["Swing", "SwingWindow"], ["JavaFX", "FxWindow"]]) {
      test(`${toolkit} paints the theme's colours in every mode, and its audit is clean`, () => {
        const now = facts(classes, today, main);
        for (const [key, painted] of matching(now, /^painted /)) assert.equal(painted, now[key.replace("painted", "token")], key);
        for (const [key, audit] of matching(now, /^audit /)) assert.equal(audit, "clean [Save, Total]", key);
      });
    }
  });
}
