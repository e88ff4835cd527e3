import js from "@eslint/js";
import typescript from "typescript-eslint";
import { projectRules } from "../../.ci/eslint-rules.mjs";

export default projectRules(js, typescript);
