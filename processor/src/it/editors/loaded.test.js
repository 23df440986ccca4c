// Loads the schemes in Vim, Neovim, Kitty and shiki.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { bundledThemes, createHighlighter } from "shiki";
import { assertReads, modes, out, path, tokens } from "./schemes.js";

writeFileSync(path("dump.vim"), `
syntax on
execute 'colorscheme ' . $SCHEME
let groups = {}
for name in getcompletion('', 'highlight')
  let id = synIDtrans(hlID(name))
  let groups[name] = map(['fg#', 'bg#', 'reverse'], 'synIDattr(id, v:val, "gui")')
endfor
let ansi = has('nvim') ? map(range(16), 'g:["terminal_color_" . v:val]') : g:terminal_ansi_colors
let found = {'name': g:colors_name, 'background': &background, 'error': v:errmsg, 'groups': groups, 'ansi': ansi}
call writefile([json_encode(found)], $RESULT)
quitall!
`);

for (const mode of modes) {
  const colors = tokens(mode);

  for (const [tool, command, ...flags] of [["vim", "vim", "-es"], ["neovim", "nvim", "--headless"]]) {
    test(`${tool} loads ${mode}, and every highlight group that it has reads`, () => {
      const result = path(`${tool}-${mode}.json`);
      const run = spawnSync(command, ["--clean", ...flags, "--cmd", `set rtp^=${path(`night.${tool}`)}`, "-S", path("dump.vim")], {
        env: { ...process.env, SCHEME: `night-${mode}`, RESULT: result },
        encoding: "utf8",
      });
      assert.equal(run.status, 0, run.stderr);
      const { groups, ...found } = JSON.parse(readFileSync(result, "utf8"));
      assert.deepEqual(found, { name: `night-${mode}`, background: mode, error: "", ansi: colors.ansi });
      assert.deepEqual(groups.Normal.slice(0, 2), [colors.foreground, colors.background]);
      assert.equal(groups.Conditional[0], colors.keyword);
      // These of Neovim's hold no text: one debugs the screen, the other is a shadow.
      for (const [name, [text, fill]] of Object.entries(groups).filter(([name]) => !/^(RedrawDebug|FloatShadow)/.test(name))) {
        for (const behind of fill ? [fill] : [colors.background, groups.Visual[1], groups.CursorLine[1]]) {
          assertReads(name, text || colors.foreground, behind);
        }
      }
    });
  }

  test(`kitty's own parser takes every line of ${mode}`, () => {
    const script = `
import json
from kitty.config import load_config
bad = []
file = ${JSON.stringify(path(`night.kitty/night-${mode}.conf`))}
options = load_config(file, accumulate_bad_lines=bad)
keys = [line.split()[0] for line in open(file) if line[0] != '#']
found = {'bad': len(bad)}
for key in keys:
    found[key] = getattr(options, key).as_sharp
print(json.dumps(found))`;
    const found = JSON.parse(execFileSync("kitty", ["+runpy", script], { encoding: "utf8" }));
    assert.equal(found.bad, 0);
    assert.deepEqual(colors.ansi.map((_, i) => found[`color${i}`]), colors.ansi);
    assertReads("text", found.foreground, found.background, 7.5);
    assertReads("selection", found.selection_foreground, found.selection_background, 7.5);
    assertReads("cursor", found.cursor_text_color, found.cursor);
    assertReads("tab", found.inactive_tab_foreground, found.inactive_tab_background);
  });

  test(`shiki colours code with the VS Code theme for ${mode}`, async () => {
    const manifest = JSON.parse(out.read("night.vscode/package.json"));
    const entry = manifest.contributes.themes[modes.indexOf(mode)];
    assert.equal(entry.uiTheme, mode === "dark" ? "vs-dark" : "vs");
    const theme = JSON.parse(out.read(`night.vscode/${entry.path}`));
    const shiki = await createHighlighter({ themes: [theme], langs: ["java"] });
    const code = '// Note\nclass Shelf { String label() { return "aisle" + 12; } }';
    const { tokens: lines, bg } = shiki.codeToTokens(code, { lang: "java", theme: theme.name, tokenizeTimeLimit: 0 });
    const colorOf = (word) => lines.flat().find((token) => token.content.includes(word)).color.toLowerCase();
    assert.equal(bg, colors.background);
    const roles = { Note: "comment", return: "keyword", Shelf: "type", String: "type", label: "function", aisle: "string", 12: "constant", "+": "operator" };
    for (const [word, role] of Object.entries(roles)) {
      assert.equal(colorOf(word), colors[role], word);
      for (const fill of ["editor.background", "editor.selectionBackground", "editor.lineHighlightBackground"]) {
        assertReads(word, colorOf(word), theme.colors[fill], role === "comment" ? 4.5 : 5.5);
      }
    }
    for (const [key, text] of Object.entries(theme.colors)) {
      const fill = theme.colors[key.replace(/foreground$/, "background").replace(/Foreground$/, "Background")];
      if (/foreground$/i.test(key) && fill) assertReads(key, text, fill);
    }
  });
}

test("every workbench key is one that a published VS Code theme sets", async () => {
  const published = await Promise.all(Object.values(bundledThemes).map((load) => load()));
  const known = new Set(published.flatMap((theme) => Object.keys(theme.default.colors ?? {})));
  const own = Object.keys(JSON.parse(out.read("night.vscode/night-dark.json")).colors);
  assert.deepEqual(own.filter((key) => !known.has(key)), []);
});
