// The brands and modes in which a toolkit is painted. A look is one brand in one mode.
// MATRIX=all takes every look; otherwise a sample has each mode once.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, scratch } from "../support/build.js";

/** The desktop matrix has the same six. */
const brands = {
  navy: "#001f54", // hides on a dark page
  yellow: "#ffd400", // hides on a light page
  grey: "#777777", // has no hue, and neither black nor white is strong on it
  red: "#e10600", // has the hue of errors
  mint: "#c8f7dc", // is lost among the quiet fills
  violet: "#7f00ff", // is vivid
};

/** `floor` is the ratio that text needs. `media` is for Playwright's `emulateMedia`. */
const modes = ["light", "dark", "light-high-contrast", "dark-high-contrast"].map((mode) => {
  const [scheme, high] = mode.split("-");
  return { mode, scheme, floor: high ? 7 : 4.5, media: { colorScheme: scheme, contrast: high ? "more" : "no-preference" } };
});

const look = (brand, mode) => ({ brand, ...mode, name: `${brand} ${mode.mode}` });

export const looks = process.env.MATRIX === "all"
  ? Object.keys(brands).flatMap((brand) => modes.map((mode) => look(brand, mode)))
  : ["yellow", "navy", "navy", "yellow"].map((brand, i) => look(brand, modes[i]));

/** Compiles a theme for each brand in `looks`, exported in these formats. Its files start with the brand's name. */
export function compileBrands(...formats) {
  const theme = (brand) => `@Theme @Export({${formats.map((format) => `Format.${format}`)}})
    interface ${brand[0].toUpperCase() + brand.slice(1)} extends StandardTheme { @Override @Palette("${brands[brand]}") Rgba brand(); }`;
  const file = join(scratch(), "Brands.java");
  writeFileSync(file, `import dev.hueproof.annotation.*; import dev.hueproof.color.Rgba; import dev.hueproof.preset.StandardTheme;
    interface Brands { ${[...new Set(looks.map(({ brand }) => brand))].map(theme).join("\n")} }`);
  return compile(file);
}
