import js from "@eslint/js";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/** From the top down: a folder imports only from the rows below its own. */
const LAYERS = [
  ["studio"],
  ["systems"],
  ["sequence"],
  ["table"],
  ["library"],
  ["effects"],
  ["particles", "feedback"],
  ["shading"],
  ["runtime"],
  ["schema"],
  ["host"],
  ["math"],
];
const FOUNDRY_GLOBALS = [
  "game",
  "canvas",
  "foundry",
  "CONFIG",
  "CONST",
  "Hooks",
  "ui",
  "fromUuid",
  "fromUuidSync",
  "Macro",
  "Scene",
];

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = [
      ...LAYERS.slice(0, index + 1)
        .flat()
        .filter((other) => other !== folder),
      "api",
      "main",
    ];
    const patterns = [
      { regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`, message: `Imports run one way: ${LAYERS.join(" → ")}.` },
      { regex: "^(pixi\\.js|@pixi/)", allowTypeImports: true, message: "PIXI is Foundry's global and is never bundled." },
    ];
    return { files: [`src/${folder}/**`], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
  }),
);

export default tseslint.config(
  { ignores: ["dist", "release", ".cache", "screenshots"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/host/**", "src/main.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...[...FOUNDRY_GLOBALS, "globalThis"].map((name) => ({ name, message: "Reach Foundry through src/host/." })),
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "ImportDeclaration[source.value=/host\\/globals$/]", message: "Only src/host/ touches Foundry's globals." },
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
    },
    rules: { "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }] },
  },
  ...layerRules,
);
