import { applyEdits, type Span, type TextEdit } from "@snipsmith/syntax";
import type { TextDocumentContentChangeEvent as ContentChange, TextDocumentItem } from "vscode-languageserver-protocol";
import type { Client } from "../client.ts";
import {
  afterAccepting,
  afterChange,
  nextProposal,
  type Proposal,
  type Sent,
  type Watch,
  watching,
} from "../following/watch.ts";
import { pathOf } from "../paths.ts";
import { OrderedChanges } from "./ordered-changes.ts";
import type { Positions } from "./positions.ts";

/** An accepted item is from one of the last answers, and an edit that comes back is one of the last proposed. */
const REMEMBERED = 12;

export interface DocumentContext {
  readonly client: Client;
  readonly positions: Positions;
  /** Has the last word on a change that the user typed. */
  afterTyping(document: OpenDocument, watch: Watch, edits: readonly TextEdit[]): Watch;
  log(fault: unknown): void;
}

/** A change that comes back if the client makes an edit of the server's. */
interface Expected {
  readonly version: number;
  /** What its first edit replaces. */
  readonly span: Span | undefined;
  readonly after: Watch;
}

/** The client may join an edit with those that touch it. */
function covers(reported: Span | undefined, asked: Span | undefined): boolean {
  return reported !== undefined && reported.start === asked?.start && reported.end >= asked.end;
}

/** Puts edits that were made one after the other into runs that go down the document, each as one change. */
function asChanges(sequence: readonly TextEdit[]): TextEdit[][] {
  const changes: TextEdit[][] = [];
  let [shift, reached] = [0, Number.POSITIVE_INFINITY];
  for (const { start, end, text } of sequence) {
    if (start < reached) {
      changes.push([]);
      shift = 0;
    }
    changes.at(-1)?.push({ start: start - shift, end: end - shift, text });
    shift += text.length - (end - start);
    reached = start + text.length;
  }
  return changes;
}

/** A buffer that is open in the client. */
export class OpenDocument {
  readonly uri: string;
  readonly path: string;
  readonly languageId: string;
  readonly #context: DocumentContext;
  readonly #changes: OrderedChanges<Watch, readonly ContentChange[]>;
  #answers: readonly { readonly text: string; readonly items: readonly Sent[] }[] = [];
  #proposals: readonly Expected[] = [];

  constructor({ uri, languageId, version, text }: TextDocumentItem, context: DocumentContext) {
    this.uri = uri;
    this.path = pathOf(uri);
    this.languageId = languageId;
    this.#context = context;
    this.#changes = new OrderedChanges(watching(text), version, (watch, change) => this.#apply(watch, change));
  }

  get watch(): Watch {
    return this.#changes.state;
  }

  /** Its text must be the document's. */
  set watch(watch: Watch) {
    this.#changes.state = watch;
  }

  get text(): string {
    return this.watch.text;
  }

  get version(): number {
    return this.#changes.version;
  }

  /** For how many more milliseconds a change may be missing from `text`. */
  get doubt(): number {
    return this.#context.client.reordersChanges ? Math.max(0, this.#changes.doubtfulUntil - performance.now()) : 0;
  }

  change(version: number, contentChanges: readonly ContentChange[]): void {
    this.#changes.add(version, contentChanges, performance.now());
  }

  /** Notes items that were offered for the present text. Nothing but the change that inserts one says that it was taken. */
  expect(items: readonly Sent[]): void {
    if (items.length > 0) this.#answers = [{ text: this.text, items }, ...this.#answers.slice(0, REMEMBERED)];
  }

  /** The edit to ask the client for, if any. It counts as made only when it comes back as a change. */
  propose(): Proposal | undefined {
    for (;;) {
      const proposal = nextProposal(this.watch, this.#context.client);
      if (!proposal) return undefined;
      if (proposal.after.text !== this.text) {
        const { first = [], edits } = proposal;
        const halfway = first.length > 0 ? [{ edits: first, after: watching(applyEdits(this.text, first)) }] : [];
        const expected = [...halfway, { edits, after: proposal.after }].map((change, step) => ({
          version: this.version + step,
          span: change.edits.find(({ start, end, text }) => start < end || text !== ""),
          after: change.after,
        }));
        this.#proposals = [...expected, ...this.#proposals.slice(0, REMEMBERED)];
        return proposal;
      }
      this.#changes.state = proposal.after;
    }
  }

  /** Stops following all that was inserted. */
  letGo(): void {
    this.#changes.amend(({ text }) => watching(text));
  }

  #apply(before: Watch, contentChanges: readonly ContentChange[]): { state: Watch; isCertain: boolean } {
    const proposed = this.#proposals.find(({ version }) => version === this.version);
    let [watch, text, isCertain] = [before, before.text, false];
    let sequence: TextEdit[] = [];
    for (const change of contentChanges) {
      const span = "range" in change ? this.#context.positions.spanOf(text, change.range) : undefined;
      const edit = { start: 0, end: text.length, ...span, text: change.text };
      text = applyEdits(text, [edit]);
      sequence.push(edit);
      // A key that overtakes the edit can give the same text, as a second tab in a stop does beside a copy of the first.
      const isInPlace = !this.#context.client.echoesEdits || covers(sequence[0], proposed?.span);
      if (text === proposed?.after.text && isInPlace) [watch, sequence, isCertain] = [proposed.after, [], true];
    }
    try {
      for (const edits of asChanges(sequence)) {
        const accepted = this.#accepted(watch, edits);
        isCertain ||= accepted !== undefined;
        watch = accepted ?? this.#context.afterTyping(this, afterChange(watch, edits, this.#context.client), edits);
      }
      return { state: watch, isCertain };
    } catch (error) {
      // Whatever else goes wrong, the text has to stay the editor's.
      this.#context.log(error);
      return { state: watching(text), isCertain: false };
    }
  }

  #accepted(watch: Watch, edits: readonly TextEdit[]): Watch | undefined {
    for (const { text, items } of this.#answers) {
      for (const item of text === watch.text ? items : []) {
        const accepted = afterAccepting(watch, edits, item, this.#context.client);
        if (accepted) return accepted;
      }
    }
    return undefined;
  }
}
