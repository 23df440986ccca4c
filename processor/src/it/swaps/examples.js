// The examples whose colours are checked, and the files in which they use them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/build.js";

function example(name, ...themeNames) {
  const [java, resources] = ["java", "resources"].map((kind) => join(root, "examples", name, "src/main", kind));
  const main = join(java, "..");
  const files = readdirSync(main, { recursive: true }).sort().map((file) => join(main, file));
  const theme = themeNames.map((type) => join(java, "com/example", name, `${type}.java`));
  return {
    name,
    resources,
    theme,
    sources: files.filter((file) => file.endsWith(".java") && !file.endsWith("-info.java") && !theme.includes(file)),
    sheetsAndPages: files.filter((file) => /\.(css|html|fxml)$/.test(file)),
  };
}

export const examples = [
  example("swing", "Depot"),
  example("javafx", "Depot"),
  // The server's Java paints nothing. It names only the brand, to solve the theme for each shop.
  { ...example("web", "Stockroom", "Components", "Platform"), sources: [] },
];
