// Parses the schemes of tools that Debian lacks, and holds them to the keys that those tools document.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { parse as toml } from "smol-toml";
import { parse as yaml } from "yaml";
import { browser } from "../support/browser.js";
import * as intellij from "./intellij-keys.js";
import { assertDocumented, assertReads, hues, modes, out, tokens } from "./schemes.js";

const chromium = await browser();
after(() => chromium.close());

const HUE = `(${hues.join("|")})`;

const HELIX = `
  attribute type constructor constant string(.special)? comment variable(.builtin|.other.member)? label punctuation
  keyword operator function tag namespace special markup.(heading|list|bold|italic|strikethrough|link|quote|raw)
  diff.(plus|minus|delta) (diagnostic.)?(warning|error|info|hint)
  ui.(background|popup|window|help|selection|highlight|cursorline|cursorcolumn) ui.cursor(.match)? ui.linenr(.selected)?
  ui.statusline(.inactive|.normal|.insert|.select)? ui.bufferline(.active)? ui.text(.focus|.inactive)?
  ui.virtual(.ruler|.whitespace|.indent-guide|.inlay-hint|.jump-label)? ui.menu(.selected|.scroll)?`;

const ZED = `
  background players syntax border(.variant|.focused|.selected|.transparent|.disabled)? link_text.hover
  (elevated_surface|surface|drop_target|status_bar|title_bar|toolbar|tab_bar|panel).background
  (ghost_)?element.(background|hover|active|selected|disabled) (text|icon)(.muted|.placeholder|.disabled|.accent)?
  title_bar.inactive_background tab.(in)?active_background search.match_background
  scrollbar.(thumb|track).(background|border) scrollbar.thumb.hover_background
  editor.(foreground|background|invisible) editor.(gutter|subheader|active_line|highlighted_line).background
  editor.(active_)?(line_number|wrap_guide) editor.document_highlight.(read|write)_background
  terminal.(background|(bright_|dim_)?foreground) terminal.ansi.(bright_|dim_)?${HUE}
  version_control.(added|modified|deleted)
  (conflict|created|deleted|error|hidden|hint|ignored|info|modified|predictive|renamed|success|unreachable|warning)(.background|.border)?`;

for (const mode of modes) {
  const colors = tokens(mode);
  const read = (tool, extension) => out.read(`night.${tool}/night-${mode}${extension}`);

  test(`Helix ${mode}`, () => {
    const theme = toml(read("helix", ".toml"));
    assertDocumented(Object.keys(theme), HELIX);
    assertDocumented(Object.values(theme).flatMap(Object.keys), "fg bg underline modifiers");
    assert.equal(theme["ui.background"].bg, colors.background);
    for (const [key, { fg = colors.foreground, bg }] of Object.entries(theme)) {
      for (const fill of bg ? [bg] : [colors.background, theme["ui.selection"].bg, theme["ui.cursorline"].bg]) {
        if (!key.endsWith("indent-guide")) assertReads(key, fg, fill);
      }
    }
  });

  test(`Zed ${mode}`, () => {
    const [{ appearance, style }] = JSON.parse(read("zed", ".json")).themes;
    assert.equal(appearance, mode);
    assertDocumented(Object.keys(style), ZED);
    assert.deepEqual(["", "bright_"].flatMap((kind) => hues.map((hue) => style[`terminal.ansi.${kind}${hue}`])), colors.ansi);
    for (const [key, { color = colors.foreground }] of Object.entries(style.syntax)) {
      for (const fill of [style["editor.background"], style["editor.active_line.background"], style.players[0].selection]) {
        assertReads(key, color, fill);
      }
    }
  });

  test(`IntelliJ ${mode}`, async () => {
    const page = await chromium.newPage();
    const { parent, keys, palette, attributes } = await page.evaluate((xml) => {
      const scheme = new DOMParser().parseFromString(xml, "text/xml").documentElement;
      const options = (root, selector, value = (option) => option.getAttribute("value")) =>
        Object.fromEntries([...root.querySelectorAll(selector)].map((option) => [option.getAttribute("name"), value(option)]));
      return {
        parent: scheme.getAttribute("parent_scheme"),
        keys: [...scheme.querySelectorAll("colors > option, attributes > option")].map((option) => option.getAttribute("name")),
        palette: options(scheme, "colors > option"),
        attributes: options(scheme, "attributes > option", (option) => options(option, "value > option")),
      };
    }, read("intellij", ".icls"));
    assert.equal(parent, mode === "dark" ? "Darcula" : "Default");
    assert.deepEqual(keys.toSorted(), [...intellij.colors, ...intellij.attributes].toSorted(), "each key is set, and only once");
    assert.equal(`#${attributes.DEFAULT_KEYWORD.FOREGROUND}`, colors.keyword);

    const fills = [attributes.TEXT.BACKGROUND, ...intellij.fills.map((key) => palette[key])];
    const highlights = Object.values(attributes).filter((style) => style.BACKGROUND && !style.FOREGROUND).map((style) => style.BACKGROUND);
    for (const key of intellij.attributes) {
      const { FOREGROUND = attributes.TEXT.FOREGROUND, BACKGROUND, EFFECT_COLOR, EFFECT_TYPE } = attributes[key];
      assert.equal(EFFECT_COLOR === undefined, EFFECT_TYPE === undefined, `${key} has half an effect`);
      if (`#${FOREGROUND}` === colors.ansi[mode === "dark" ? 0 : 15] && intellij.ansi.includes(key)) continue;
      const behind = BACKGROUND ? [BACKGROUND] : intellij.ansi.includes(key) ? fills : [...fills, ...highlights];
      for (const fill of behind) assertReads(key, `#${FOREGROUND}`, `#${fill}`);
    }
    for (const key of intellij.inks) {
      for (const fill of [...fills, ...intellij.blame.map((age) => palette[age])]) assertReads(key, `#${palette[key]}`, `#${fill}`);
    }
    for (const [option, value, styled] of intellij.effects) {
      for (const key of styled) assert.match(attributes[key][option] ?? "", value, `${option} of ${key}`);
    }
  });

  test(`Ghostty ${mode}`, () => {
    const lines = read("ghostty", "").trim().split("\n").slice(1).map((line) => line.split(" = "));
    assertDocumented(lines.map(([key]) => key), "palette (selection-)?(fore|back)ground cursor-(color|text)");
    assert.deepEqual(lines.filter(([key]) => key === "palette").map(([, value]) => value), colors.ansi.map((hex, i) => `${i}=${hex}`));
    const theme = Object.fromEntries(lines);
    assertReads("selection", theme["selection-foreground"], theme["selection-background"], 7.5);
    assertReads("cursor", theme["cursor-text"], theme["cursor-color"]);
  });

  test(`WezTerm ${mode}`, () => {
    const { metadata, colors: theme } = toml(read("wezterm", ".toml"));
    assert.equal(metadata.name, `night-${mode}`);
    assertDocumented(Object.keys(theme), "(fore|back)ground cursor_(fg|bg|border) selection_(fg|bg) split scrollbar_thumb ansi brights tab_bar");
    assertDocumented(Object.keys(theme.tab_bar), "background active_tab (inactive|new)_tab(_hover)?");
    assert.deepEqual([...theme.ansi, ...theme.brights], colors.ansi);
    assertReads("text", theme.foreground, theme.background, 7.5);
    assertReads("tab", theme.tab_bar.inactive_tab.fg_color, theme.tab_bar.inactive_tab.bg_color);
  });

  test(`Warp ${mode}`, () => {
    const theme = yaml(read("warp", ".yaml"));
    assertDocumented(Object.keys(theme), "name accent cursor (fore|back)ground details terminal_colors");
    assert.equal(theme.details, mode === "dark" ? "darker" : "lighter");
    assert.deepEqual(["normal", "bright"].flatMap((kind) => hues.map((hue) => theme.terminal_colors[kind][hue])), colors.ansi);
    assertReads("text", theme.foreground, theme.background, 7.5);
  });
}
