import type { Model } from "@snipsmith/engine";
import { parseBody } from "@snipsmith/syntax";
import { type ServedEngine, servedModel } from "../../shared/server/model.ts";
import { CLIENT } from "../server/client.ts";
import { BUILDS, type Build } from "./builds.ts";
import { pasteVariables } from "./hx-lsp.ts";
import { render } from "./render.ts";
import { HelixSession } from "./session.ts";

function modelOf(build: Build): Model {
  const engine: ServedEngine = {
    client: CLIENT,
    insert: (text, insertion, onEdit, isForward) =>
      new HelixSession(build, render(parseBody(text).nodes, insertion), insertion, { onEdit, isForward }),
  };
  const behindHxLsp: Model = ({ text }) => {
    const { nodes } = parseBody(text);
    return (insertion) => {
      const pasted = pasteVariables(text, insertion);
      return new HelixSession(build, render(pasted === text ? nodes : parseBody(pasted).nodes, insertion), insertion);
    };
  };
  return (body) => (body.served ? servedModel(engine, body) : behindHxLsp(body));
}

/** Helix 25.01, behind the pack's own server or hx-lsp. Golden files show this one. */
export const model: Model = modelOf(BUILDS.stable);

/** The development build of July 2026. */
export const newerModel: Model = modelOf(BUILDS.newer);
