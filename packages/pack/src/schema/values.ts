import * as z from "zod";
import { EDITOR_IDS } from "../model.ts";

// Each `error` finishes the sentence "`key` must be …".

/** YAML reads `404`, `true` and `null` as other types; the loader takes them as typed. */
export const text = z.union([z.string(), z.number(), z.boolean(), z.null()], { error: "text" });

export const flag = z.boolean({ error: "`true` or `false`" });

export function oneOrMore<Item extends z.ZodType>(item: Item, error: string): z.ZodUnion<[Item, z.ZodArray<Item>]> {
  return z.union([item, z.array(item)], { error });
}

export const texts = oneOrMore(text, "text or a list of texts");

export function wholeNumber(min: number, max: number): z.ZodInt {
  const error = `a whole number from ${min} to ${max}`;
  return z.int({ error }).min(min, { error }).max(max, { error });
}

export function matching(pattern: RegExp, error: string): z.ZodString {
  return z.string({ error }).regex(pattern, { error });
}

export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, { error: "a mapping of keys and values" });
}

export function optional<Schema extends z.ZodType>(schema: Schema, description: string): z.ZodOptional<Schema> {
  return schema.optional().describe(description);
}

export const variableName = matching(/^[A-Za-z_][A-Za-z0-9_]*$/, "a name of letters, digits and `_`");

export const editors = oneOrMore(z.enum(EDITOR_IDS), "`vscode`, `sublime`, `helix` or a list of them");

/** Refinements are lost on the way to JSON Schema, so each rule is stated for both. */
export function withExclusiveKeys(
  schema: z.ZodObject,
  rules: readonly { readonly keys: readonly [string, string]; readonly required?: boolean }[],
): z.ZodObject {
  const refined = schema.superRefine(
    (value, context) => {
      for (const { keys, required } of rules) {
        const given = keys.filter((key) => key in value);
        const either = `\`${keys[0]}\` or \`${keys[1]}\``;
        if (given.length === 2) {
          context.addIssue({ code: "custom", path: [keys[1]], message: `give ${either}, not both` });
        } else if (required && given.length === 0)
          context.addIssue({ code: "custom", message: `${either} is missing` });
      }
    },
    { when: ({ value }) => typeof value === "object" && value !== null && !Array.isArray(value) },
  );
  const allOf = rules.map(({ keys, required }) =>
    required ? { oneOf: keys.map((key) => ({ required: [key] })) } : { not: { required: keys } },
  );
  return refined.meta({ allOf });
}
