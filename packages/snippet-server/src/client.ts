import type { BodyNode, Span, TextEdit } from "@snipsmith/syntax";

/** Text that is sent after a body, for an editor whose snippets must not end in a stop. */
export interface Tail {
  /** What follows the caret in the document, as far as the item replaces it. */
  readonly covered: string;
  readonly sent: string;
  /** What has to be left of it. If the editor inserts anything else, the server puts that right. */
  readonly wanted: string;
}

/** Where an item goes: the document, and the typed prefix in it. */
export interface ItemSite {
  readonly document: string;
  readonly selection: Span;
}

/** What the editor has in a snippet whose copies are to be rewritten. */
export interface EditSite {
  /** Where the user may be typing. */
  readonly cursors: readonly number[];
  /** The mirrors that have other stops in them. */
  readonly nests: readonly Span[];
  /** With its tail. */
  readonly snippetEnd: number;
}

export interface PlannedEdits {
  /** A change to make before `edits`, whose offsets are those of its result. Even an empty one closes an undo step. */
  readonly first?: readonly TextEdit[];
  readonly edits: readonly TextEdit[];
}

/** All that the server has to know of an editor. */
export interface Client {
  /** Its `clientInfo.name`. */
  readonly name: string;
  /**
   * Gives the tree that its engine runs as meant. Variables are resolved by now, each choice is one option, and each
   * number has its default on its first place. A stop with a transform is a copy: it is sent as the text that it holds.
   */
  lower(nodes: readonly BodyNode[]): readonly BodyNode[];
  /** It is sent transforms as they are written, and the server follows none. */
  readonly runsTransforms?: boolean;
  /** Its changes can arrive out of order. */
  readonly reordersChanges?: boolean;
  /** It reports an edit of the server's at the very place where that was asked for. */
  readonly echoesEdits?: boolean;
  /** It types into all mirrors of a stop in one change. */
  readonly editsMirrorsAtOnce?: boolean;
  /** It makes an item's other edits after the snippet, without moving them, so only those before the caret are safe. */
  readonly appliesEditsLate?: boolean;
  /** It has no other way to expand on Space than an edit of the server's, which can hold no stops. */
  readonly expandsByEdit?: boolean;
  tail?(nodes: readonly BodyNode[], site: ItemSite): Tail | undefined;
  /** Gives edits with the same result that move no cursor and break no stop, or undefined if there are none. */
  keepingCursors?(edits: readonly TextEdit[], text: string, site: EditSite): PlannedEdits | undefined;
}
