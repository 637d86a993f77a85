// Writes dist/: the ajv validators, compiled ahead of time, and the Sublime Text plugin as a module.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { JSON_SCHEMAS } from "../src/packaging/json-schemas.ts";

// With `unicode` off, `minLength` needs no helper from ajv at run time.
const ajv = new Ajv({ schemas: JSON_SCHEMAS, code: { source: true, esm: true }, unicode: false, logger: false });
const kinds = Object.keys(JSON_SCHEMAS);
const code = standalone(ajv, Object.fromEntries(kinds.map((kind) => [kind, kind])));
const plugin = readFileSync("src/sublime/package/plugin.py", "utf8");

mkdirSync("dist", { recursive: true });
writeFileSync("dist/validators.js", `${code}\nexport const validators = { ${kinds.join(", ")} };\n`);
// A minifier would write a plain string out in lines, and publint takes Python's `import … from` there for JavaScript's.
writeFileSync(
  "dist/plugin.js",
  `export const PLUGIN_SOURCE = JSON.parse(${JSON.stringify(JSON.stringify(plugin))});\n`,
);
