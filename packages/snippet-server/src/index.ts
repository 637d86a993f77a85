// What needs nothing from Node, so that the models run the server's own code.
export type { CompletionItem, CompletionParams, Range, TextDocumentIdentifier } from "vscode-languageserver-protocol";
export type { Client, EditSite, ItemSite, PlannedEdits, Tail } from "./client.ts";
export { layOut } from "./following/locate.ts";
export { isWholeLines, isWrappable, wrappedText } from "./following/overtyping.ts";
export {
  afterAccepting,
  afterChange,
  likelyIndentation,
  nextProposal,
  type Sent,
  type Watch,
  watching,
} from "./following/watch.ts";
export { type Item, itemsOf, optionsLabel } from "./items.ts";
export { hasCopies, hasNoStops, type Offer, offersEveryOption, offersOf, snippetText, withTail } from "./offers.ts";
export { withoutLineEnds } from "./plain-edits.ts";
export { Positions } from "./protocol/positions.ts";
export type { ServedLanguage, ServedPack, ServedSnippet } from "./served.ts";
export type { Extension, ServiceClient } from "./service.ts";
export type { Site } from "./site.ts";
