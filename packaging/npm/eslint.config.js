import js from "@eslint/js";
import typescript from "typescript-eslint";

export default typescript.config(
  { extends: [js.configs.recommended], rules: { eqeqeq: "error" } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
);
