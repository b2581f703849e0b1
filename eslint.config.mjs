import js from "@eslint/js";
import globals from "globals";

// Scripts that have not changed since before there was a linter. Take one off this list when you rewrite it.
const UNCHANGED = ["clipboard.js"];

export default [
  { ignores: UNCHANGED.map((name) => `templates/assets/adjustbook/${name}`) },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": ["error", { destructuring: "all" }] },
  },
];
