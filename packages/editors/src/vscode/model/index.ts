import { parseBody } from "@snipsmith/syntax";
import type { Model } from "../../editing/session.ts";
import { numberUnknownVariables } from "../../lowering/unknown-variables.ts";
import { copyDefaults } from "./pieces.ts";
import { render } from "./render.ts";
import { VscodeSession } from "./session.ts";

export const model: Model = ({ text }) => {
  const pieces = copyDefaults(numberUnknownVariables(parseBody(text).nodes));
  return (insertion) => new VscodeSession(render(pieces, insertion), insertion);
};
