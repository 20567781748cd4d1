import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const OFFICE_GLOBALS = ["Office", "Excel", "CustomFunctions", "OfficeExtension", "OfficeRuntime"].map((name) => ({
  name,
  message: "Only src/excel calls Office.js.",
}));

export default defineConfig(
  { ignores: ["dist", "coverage", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      curly: ["error", "multi-line"],
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Prettier wraps neither comments nor the rows of a table of figures.
      "max-len": [
        "error",
        { code: 180, comments: 120, ignoreStrings: true, ignoreTemplateLiterals: true, ignoreRegExpLiterals: true },
      ],
    },
  },
  {
    files: ["src/**", "scripts/**/*.ts", "bench/**/*.ts", "*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-inferrable-types": "off",
    },
  },
  {
    files: ["test/**"],
    languageOptions: { globals: globals.jest },
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector: "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: "Await fc.assert, or the test passes whatever the property does.",
        },
      ],
    },
  },
  { files: ["src/**"], ignores: ["src/excel/**"], rules: { "no-restricted-globals": ["error", ...OFFICE_GLOBALS] } },
  {
    files: ["src/kernel/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "process", ...OFFICE_GLOBALS] },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    extends: [reactHooks.configs.flat.recommended],
    // This rule serves only the React Compiler, which the build does not use.
    rules: { "react-hooks/preserve-manual-memoization": "off" },
  },
);
