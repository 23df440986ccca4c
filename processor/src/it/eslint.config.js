// `npm run lint` runs ESLint from the repository's root, so these paths start there.
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

export default defineConfig(
  globalIgnores(["**/target/", "processor/src/test/resources/"]),
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      "eqeqeq": ["error", "always", { null: "ignore" }],
      "no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-var": "error",
      "prefer-const": ["error", { destructuring: "all" }],
    },
  },
  {
    name: "Shipped to browsers",
    files: ["**/src/main/resources/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { "no-console": "error", "no-eval": "error", "no-implied-eval": "error", "no-new-func": "error" },
  },
  {
    name: "Benchmarks",
    files: ["examples/benchmarks/*.js"],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    name: "Tests and tools, which run in Node and send functions to a page",
    files: ["processor/src/it/**/*.js"],
    languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.browser } },
  },
);
