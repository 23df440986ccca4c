// Writes a theme's description as the files that a user would write.

const enums = { usage: "Usage", fit: "Fit", level: "Level", colors: "Notation", modes: "ModeSelector" };

function literal(key, value) {
  if (Array.isArray(value)) return `{${value.map((item) => literal(key, item)).join(", ")}}`;
  return key in enums ? `${enums[key]}.${value}` : JSON.stringify(value);
}

function annotation(name, attributes) {
  const stated = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `@${name}(${stated.map(([key, value]) => `${key} = ${literal(key, value)}`).join(", ")})`;
}

function pins(pin = {}) {
  const each = typeof pin === "string" ? [{ value: pin }] : Object.entries(pin).map(([mode, value]) => ({ mode, value }));
  return each.map((attributes) => annotation("Pin", attributes)).join(" ");
}

function body({ palettes = {}, tokens = {}, entities = [] }, lacking) {
  const known = (attributes) => Object.fromEntries(Object.entries(attributes).filter(([key]) => !lacking.includes(key)));
  return [
    ...Object.entries(palettes).map(([name, value]) => `${annotation("Palette", { value })} Rgba ${name}();`),
    ...Object.entries(tokens).map(([name, [type, value]]) => `${annotation("Token", { value })} ${type} ${name}();`),
    ...entities.filter((entity) => !entity.inherited)
      .map(({ name, kind, pin, ...attributes }) => `${annotation(kind, known(attributes))} ${pins(pin)} Rgba ${name}();`),
  ].map((line) => `  ${line}\n`).join("");
}

export const kebab = (name) => name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase();

/** The class that a fragment applies under, and the stem of its stylesheet's name. */
export const fragmentClass = (theme, fragment) => `${fragment.name}-of-${theme.name}`.toLowerCase();

/**
 * The text of each file, by name. `lacking` lists the attributes that the release does not have
 * yet. They are left out, as its users had to.
 */
export function sources(theme, lacking) {
  const imports = ["annotation.*", "color.*", "preset.*", "value.*"].map((name) => `import dev.hueproof.${name};\n`).join("");
  const files = {};
  const annotations = [annotation("Theme", { name: theme.name.toLowerCase(), ...theme.options }), annotation("Css", theme.css ?? {})];
  for (const mode of theme.imports ? ["light", "dark"] : []) {
    const file = `${theme.name}.${mode}.tokens.json`;
    files[file] = JSON.stringify(Object.fromEntries(Object.entries(theme.imports).map(([name, values]) => [name, { $type: "color", $value: values[mode] }])));
    annotations.push(annotation("ImportTokens", { value: file, mode }));
  }
  for (const [name, contrast] of Object.entries(theme.interactions ?? {})) {
    annotations.push(annotation("Interaction", { name, contrast }));
  }
  for (const { name, on, rules } of theme.recipes ?? []) {
    annotations.push(...rules.map((rule, i) => annotation("Recipe", { name, on: i === 0 ? on : undefined, ...rule })));
  }
  const parent = theme.extends ? ` extends ${theme.extends}` : "";
  files[`${theme.name}.java`] = `${imports}\n${annotations.join("\n")}\ninterface ${theme.name}${parent} {\n${body(theme, lacking)}}\n`;
  for (const fragment of theme.fragments ?? []) {
    const name = `${fragment.name}Of${theme.name}`;
    files[`${name}.java`] = `${imports}\n@Fragment(of = ${theme.name}.class, selector = ".${fragmentClass(theme, fragment)}")\ninterface ${name} {\n${body(fragment, lacking)}}\n`;
  }
  return files;
}
