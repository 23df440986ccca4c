// The formats that are source code or data, each in its own compiler.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { defineConfig, parse } from "@terrazzo/parser";
import { formatHex8 } from "culori";
import * as sass from "sass";
import { Language, Parser } from "web-tree-sitter";
import { dependencies, nodeModules, scratch } from "../support/build.js";
import { build, colors, modes, oddFont, oddTitle } from "./exported.js";

const themes = Object.keys(modes);
const run = (command, ...args) => execFileSync(command, args, { cwd: build.folder, encoding: "utf8", stdio: "pipe" });
const write = (name, text) => writeFileSync(join(build.folder, name), text);
const argb = (hex) => `#${hex.slice(7) || "ff"}${hex.slice(1, 7)}`;

test("Sass reads every colour in every mode, and warns of nothing", () => {
  const options = { loadPaths: [build.folder], logger: { warn: (message) => assert.fail(message) } };
  const compile = (theme, body, more) => sass.compileString(`@use "sass:map"; @use "${theme}" as t; a { ${body} }`, { ...options, ...more }).css;
  for (const theme of themes) {
    for (const mode of modes[theme]) {
      const expected = colors(theme, mode);
      const css = compile(theme, Object.keys(expected).map((name) => `b: t.token("${name}", "${mode}");`).join(""));
      assert.deepEqual([...css.matchAll(/b: (.*);/g)].map((found) => formatHex8(found[1])), Object.values(expected).map(formatHex8));
    }
  }
  const css = compile("odd", `a: t.$größe t.$色 t.$n2xl t.$modes_; b: t.$pull * 2; c: map.get(t.$type-quote, "line-height"); d: t.token("text"); e: t.$deep`);
  assert.match(css, /a: #1d4ed8 #0f766e #581c87 #365314;\s+b: -1rem;\s+c: 1.5;\s+d: hsl\(var\(--x-\w+\)\);\s+e: inset 0px -1px 2px 0px/);
  let font;
  compile("odd", "a: keep(t.$odd)", { functions: { "keep($list)": ([list]) => ((font = list.get(0).text), sass.sassNull) } });
  assert.equal(font, oddFont);
  assert.throws(() => compile("odd", `a: t.token("txet")`), /no token is named txet/);
});

test("tsc takes the nodeModules, and refuses wrong names and unproven pairs", async () => {
  write("use.ts", `import { vars, values, type BackgroundOf, type Mode } from "./sunny.js";
    const mode: Mode = "dark-high-contrast";
    const ratio: number = values[mode].typeRatio;
    const proven: BackgroundOf<"onPrimary"> = "primaryHover";
    // @ts-expect-error
    const unproven: BackgroundOf<"onPrimary"> = "page";
    // @ts-expect-error
    vars.primry;
    // @ts-expect-error
    const unknown: Mode = "dim";`);
  write("package.json", '{ "type": "module" }');
  run("node", join(nodeModules, "typescript/bin/tsc"), "--strict", "--module", "es2020", "--lib", "es5", "use.ts", ...themes.map((theme) => `${theme}.ts`));
  const load = (theme) => import(pathToFileURL(join(build.folder, `${theme}.js`)));
  for (const theme of themes) {
    const module = await load(theme);
    assert.deepEqual(module.modes, modes[theme]);
    for (const mode of modes[theme]) {
      assert.deepEqual(Object.keys(module.provenOn).map((name) => module.values[mode][name]), Object.values(colors(theme, mode)));
    }
  }
  const odd = await load("odd");
  assert.equal(odd.title, oddTitle);
  assert.match(odd.description, /<\/style>|&lt;\/style/);
  assert.doesNotMatch(build.read("odd.ts"), /<\/(script|style)/);
});

test("aapt2 links the resources, with night values", () => {
  write("AndroidManifest.xml", '<manifest package="com.example.app" />');
  const framework = process.env.ANDROID_JAR ?? "/usr/share/android-framework-res/framework-res.apk";
  const dump = (theme) => {
    run("aapt2", "compile", "--dir", `${theme}.android`, "-o", `${theme}.zip`);
    run("aapt2", "link", "-I", framework, "--manifest", "AndroidManifest.xml", "--min-sdk-version", "28", "--java", "r", "-o", `${theme}.apk`, `${theme}.zip`);
    run("javac", "-proc:none", "r/com/example/app/R.java");
    const entries = run("aapt2", "dump", "resources", `${theme}.apk`).split(/resource 0x\w+ /).slice(1);
    return Object.fromEntries(entries.map((entry) => [entry.match(/\S+/)[0], entry]));
  };
  const sunny = dump("sunny");
  for (const [name, day] of Object.entries(colors("sunny", "light"))) {
    const id = name.replaceAll("-", "_");
    const [first, night = first] = sunny[`color/sunny_${id}`].match(/#\w+/g);
    assert.deepEqual([first, night], [argb(day), argb(colors("sunny", "dark")[name])]);
    assert.ok(sunny[`color/sunny_dark_high_contrast_${id}`].includes(argb(colors("sunny", "dark-high-contrast")[name])));
  }
  assert.match(sunny["color/sunny_page"], /\(night\) #ff111111/);
  const odd = dump("odd");
  assert.ok(odd["string/odd_odd"].includes(oddFont), odd["string/odd_odd"]);
  assert.match(odd["dimen/odd_font_size_hero"], /30(\.0+)?sp/);
  assert.ok(odd["style/odd_type_quote"] && odd["interpolator/odd_settle"]);
  assert.match(dump("1-lone")["color/n1_lone_veil"], /#80000000/);
});

test("Kotlin compiles the enums against Compose, and they hold the colours", () => {
  const out = scratch();
  const path = dependencies(new URL("compose.pom.xml", import.meta.url));
  write("Main.kt", `import hueproof.*
    import androidx.compose.ui.graphics.toArgb
    fun main() {
      for (mode in SunnyTheme.entries) println("#%08x #%08x".format(mode.primaryText.toArgb(), mode.scrim.toArgb()))
      println(listOf(OddTheme.of(dark = true), _1LoneTheme.of(dark = false), SunnyTheme.of(dark = true, highContrast = true)))
      with(OddTheme.ETE) { println(listOf(pull, typeQuote.lineHeight, edge.width, quick, "%08x".format(in_.toArgb()))) }
      System.out.write((OddTheme.ETE.odd[0] + OddTheme.TITLE).toByteArray())
      System.out.flush()
    }`);
  const sources = ["Main.kt", ...themes.map((theme) => `${theme}.compose.kt`)];
  run("java", "-XX:TieredStopAtLevel=1", "-cp", path, "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", "-no-stdlib", "-no-reflect", "-Werror", "-cp", path, "-d", out, ...sources);
  assert.equal(run("java", "-cp", path + delimiter + out, "MainKt"), [
    ...modes.sunny.map((mode) => `${argb(colors("sunny", mode)["primary-text"])} ${argb(colors("sunny", mode).scrim)}`),
    "[_2AM, NIGHT, DARK_HIGH_CONTRAST]",
    "[-8.0.dp, 30.0.sp, 2.0.dp, 150, ff9f1239]",
    oddFont + oddTitle,
  ].join("\n"));
});

test("a token that a language has no type for is named in a comment", () => {
  const leftOut = (file) => build.read(file).match(/Left out, for want of a type: (.*)\./)[1];
  assert.equal(leftOut("odd.android/values/odd.xml"), "deep, edge, fade, flat, half, stitch, sunset");
  assert.equal(leftOut("odd.compose.kt"), "deep, fade, flat, half, stitch");
  assert.equal(leftOut("odd.swift"), "edge, fade, half, stitch");
});

test("the Swift files parse, and a property whose type is new says which systems have it", async () => {
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(join(nodeModules, "@repomix/tree-sitter-wasms/out/tree-sitter-swift.wasm")));
  assert.ok(parser.parse("enum Theme { case 2am }").rootNode.hasError);
  // From Apple's reference. SwiftUI has had the other types from the start.
  const since = {
    "[ShadowStyle]": "@available(iOS 16.0, macOS 13.0, tvOS 16.0, watchOS 9.0, *)",
    UnitCurve: "@available(iOS 17.0, macOS 14.0, tvOS 17.0, watchOS 10.0, *)",
  };
  const types = new Set();
  for (const theme of themes) {
    const file = parser.parse(build.read(`${theme}.swift`)).rootNode;
    assert.ok(!file.hasError, `${theme}.swift has a syntax error`);
    for (const annotation of file.descendantsOfType("type_annotation")) {
      const type = annotation.lastChild.text;
      types.add(type);
      assert.equal(annotation.parent.descendantsOfType("attribute")[0]?.text, since[type], annotation.parent.text);
    }
  }
  const original = ["CGFloat", "Color", "Double", "Font", "Font.Weight", "Int", "LinearGradient", "TimeInterval", "[String]"];
  assert.deepEqual(types, new Set([...original, ...Object.keys(since)]));
});

test("the Figma files are DTCG, in the units that Figma imports", async () => {
  for (const theme of themes) {
    for (const mode of modes[theme]) {
      const name = `${theme}.${mode}.figma.json`;
      const config = defineConfig({}, { cwd: pathToFileURL(`${build.folder}/`) });
      const { tokens } = await parse([{ filename: pathToFileURL(join(build.folder, name)), src: build.read(name) }], { config });
      for (const [id, hex] of Object.entries(colors(theme, mode))) assert.equal(tokens[id].$value.hex, hex.slice(0, 7));
      const kinds = new Set(Object.values(tokens).map((token) => `${token.$type} ${token.$value.unit ?? ""}`.trim()));
      assert.deepEqual([...kinds].sort(), ["color", "dimension px", "duration s", "fontFamily", "number"]);
    }
  }
});
