// The ESLint rules of every folder that has a package.json. Each has its own node_modules, which cannot be imported
// from here, so its eslint.config passes in its copies of @eslint/js and typescript-eslint.

const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "srcdoc"];

export function projectRules(js, typescript) {
  return typescript.config(
    {
      extends: [js.configs.recommended],
      rules: {
        eqeqeq: "error",
        "no-restricted-properties": [
          "error",
          ...markupSinks.map((property) => ({ property, message: "A program's text must never be parsed as markup." })),
        ],
      },
    },
    {
      files: ["**/*.ts"],
      extends: [typescript.configs.recommendedTypeChecked],
      languageOptions: { parserOptions: { projectService: true } },
      rules: {
        "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
        "@typescript-eslint/no-floating-promises": [
          "error",
          { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["test", "describe"] }] },
        ],
      },
    },
  );
}
