// Seven public design systems, imported through their resolvers, against Terrazzo.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { defineConfig, parse } from "@terrazzo/parser";
import { rgb } from "culori";
import { classPath, jar, nodeModules, scratch } from "../support/build.js";

const examples = join(nodeModules, "dtcg-examples");
const systems = {
  "adobe-spectrum": { light: { theme: "light", size: "desktop" }, dark: { theme: "dark", size: "desktop" } },
  "apple-hig": { light: { theme: "light" }, dark: { theme: "dark" } },
  "figma-sds": { light: { theme: "light" }, dark: { theme: "dark" } },
  "github-primer": { light: { theme: "light" }, dark: { theme: "dark" } },
  "ibm-carbon": { light: { breakpoint: "md" } },
  "microsoft-fluent": { light: { theme: "default" }, dark: { theme: "inverted" } },
  "shopify-polaris": { light: {} },
};

const out = scratch();
const contexts = { "microsoft-fluent": `, contexts = {"theme=default", "dark:theme=inverted"}` };
writeFileSync(join(out, "Systems.java"), "import dev.hueproof.annotation.*;\n" + Object.keys(systems)
  .map((name, i) => `@Theme(name = "${name}") @ImportTokens(value = "${name}.resolver.json"${contexts[name] ?? ""}) interface System${i} {}\n`).join(""));
const javac = spawnSync("javac", ["-cp", classPath, "-processorpath", jar("processor"), `-Ahueproof.importPath=${examples}`, "-d", out, join(out, "Systems.java")], { encoding: "utf8" });

const name = (id) => id.replace(/\.\$root$/, "").toLowerCase().replace(/[^a-z\d]/g, "");

/** Terrazzo does not know Primer's mode values, so they are put in place before it reads a file. */
const inMode = (text, mode) => JSON.stringify(JSON.parse(text), (key, node) => {
  const override = node?.$extensions?.["org.primer.overrides"]?.[mode];
  return override ? { ...node, ...(override.$value ? override : { $value: override }) } : node;
});

async function terrazzo(system, mode) {
  const filename = pathToFileURL(join(examples, `${system}.resolver.json`));
  const document = JSON.parse(readFileSync(filename, "utf8"));
  if (system === "apple-hig") {
    // Its order leaves out the fonts that its text styles refer to. Terrazzo stops; Hueproof skips those.
    document.resolutionOrder.unshift({ $ref: "#/sets/typography" });
  }
  const options = { config: defineConfig({}, { cwd: filename }), skipLint: true, req: async (url) => inMode(readFileSync(url, "utf8"), mode) };
  return (await parse([{ filename, src: JSON.stringify(document) }], options)).resolver;
}

test("all seven compile, and say what they skip", (t) => {
  assert.equal(javac.status, 0, javac.stderr);
  assert.match(javac.stderr, /boxShadow\.thin/);
  t.diagnostic(javac.stderr.match(/imported \d+ tokens and skipped \d+/g).join("; "));
});

for (const [system, inputs] of Object.entries(systems)) {
  test(`${system} has the colours that Terrazzo resolves`, async () => {
    for (const [mode, input] of Object.entries(inputs)) {
      const resolver = await terrazzo(system, mode);
      const file = JSON.parse(readFileSync(join(out, `${system}.${mode}.tokens.json`), "utf8"));
      const resolve = (value) => (typeof value === "string" ? resolve(file[value.slice(1, -1)].$value) : value);
      const ours = Object.fromEntries(Object.entries(file).map(([id, token]) => [name(id), token]));
      const colors = Object.values(resolver.apply(input)).filter((token) => token.$value?.colorSpace);
      assert.ok(colors.length > 10);
      for (const { id, $value: { colorSpace, components: [x, y, z], alpha } } of colors) {
        const renamed = javac.stderr.split(`: ${id} is named `)[1]?.split(",")[0];
        const token = ours[name(renamed ?? id)];
        assert.ok(token, `${mode} ${id} is missing`);
        const value = resolve(token.$value);
        const { r, g, b } = colorSpace === "hsl" ? rgb({ mode: "hsl", h: x, s: y / 100, l: z / 100 }) : { r: x, g: y, b: z };
        // Primer puts alpha beside $value, which Terrazzo ignores.
        const expected = [r, g, b, system === "github-primer" && alpha === 1 ? value.alpha : alpha];
        [...value.components, value.alpha].forEach((channel, i) => assert.ok(Math.abs(channel - expected[i]) * 255 < 0.52, `${mode} ${id}`));
      }
    }
  });
}
