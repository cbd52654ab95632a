import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const SOURCE = ["{app,components,lib,prisma}/**/*.{ts,tsx}"];

/** The rules that need types or the React Compiler are in .oxlintrc.json. */
export default defineConfig(
  globalIgnores([".next", "dist", "data", "test-results", "lib/store/generated", "next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["*.mjs"], languageOptions: { globals: { process: "readonly" } } },
  {
    files: SOURCE,
    extends: [typescript.configs.strict],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    extends: [next.configs["core-web-vitals"]],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
