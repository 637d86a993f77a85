import * as z from "zod/mini";
import { manifestSchema } from "./manifest.ts";
import { snippetFileSchema } from "./snippet-file.ts";

export const SCHEMA_FILES = { manifest: "pack.schema.json", snippets: "snippets.schema.json" } as const;

/** The JSON Schemas that give authors completion. Draft 7 is what YAML language servers read best. */
export function jsonSchemas(): Record<keyof typeof SCHEMA_FILES, object> {
  const generate = (schema: z.ZodMiniType, title: string): object => ({
    title,
    ...z.toJSONSchema(schema, { io: "input", target: "draft-7", reused: "ref" }),
  });
  return {
    manifest: generate(manifestSchema, "Snipsmith pack manifest"),
    snippets: generate(snippetFileSchema, "Snipsmith snippet file"),
  };
}
