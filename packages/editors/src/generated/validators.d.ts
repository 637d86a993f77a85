import type { ValidateFunction } from "ajv";
import type { JsonKind } from "../packaging/json-schemas.ts";

export const validators: Record<JsonKind, ValidateFunction>;
