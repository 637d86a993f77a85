import { caret, type EmittedBody, type Insertion, type Session, type Step, type Stop } from "@snipsmith/engine";
import {
  afterAccepting,
  afterChange,
  type Client,
  isWholeLines,
  isWrappable,
  nextProposal,
  type Offer,
  offersOf,
  type Sent,
  snippetText,
  type Watch,
  watching,
  withoutLineEnds,
  withTail,
  wrappedText,
} from "@snipsmith/snippet-server";
import {
  applyEdits,
  type BodyNode,
  lineBreakOf,
  parseBody,
  type Span,
  type TextEdit,
  winningDefaults,
} from "@snipsmith/syntax";

/** An editor's session that a server can edit in. */
export interface EditedSession extends Session {
  edit(edits: readonly TextEdit[]): void;
}

type OnEdit = (edits: readonly TextEdit[]) => void;

/** An editor that speaks nothing but the protocol. */
export interface ServedEngine {
  readonly client: Client;
  /** Inserts the text of an item. `onEdit` hears of each later change. */
  insert(text: string, insertion: Insertion, onEdit: OnEdit, hadSelection: boolean): EditedSession;
}

/** An editor whose plugin tells the server what it would have to guess, and the clipboard. */
export interface PluginEngine {
  readonly client: Client;
  accept(
    item: Pick<Sent, "nodes" | "isLasting">,
    insertion: Insertion,
    onEdit: OnEdit,
  ): { session: EditedSession; watch: Watch };
  afterChange(watch: Watch, edits: readonly TextEdit[], isInSnippet: boolean): Watch;
}

type Engine = ServedEngine | PluginEngine;

/** An editor with the server's own code beside it, which has all the time that it needs after each key. */
export class ServedSession implements Session {
  /** For each edit that the server asked for, the text after each of its changes. */
  readonly serverEdits: string[][] = [];
  /** How often the server has let go of a snippet because the edit that it wanted was not safe. */
  givenUp = 0;
  readonly #engine: Engine;
  readonly #body: EmittedBody;
  readonly #nodes: readonly BodyNode[];
  readonly #insertion: Insertion;
  readonly #hadSelection: boolean;
  readonly #offers: readonly Offer[];
  /** A file ends in a line break, which the document of a test may lack. */
  readonly #added: string;
  /** What was done since the item went in, to do it again with another item. */
  readonly #done: (Exclude<Step, { choose: number }> | "jump")[] = [];
  #offer: Offer;
  #session: EditedSession;
  #watch: Watch = watching("");
  #isServers = false;

  constructor(engine: Engine, body: EmittedBody, nodes: readonly BodyNode[], given: Insertion) {
    const { document } = given;
    const hasPlugin = "accept" in engine;
    const isLines = !hasPlugin && isWholeLines(document, given.selection);
    const selection = isLines ? withoutLineEnds({ text: document, selection: given.selection }) : given.selection;
    this.#engine = engine;
    this.#body = body;
    this.#nodes = nodes;
    this.#added = selection.end < document.length ? "" : lineBreakOf(document);
    const emptied = applyEdits(document, [{ ...selection, text: "" }]) + this.#added;
    const clipboard = hasPlugin ? given.clipboard : undefined;
    const insertion = { ...given, document: emptied, selection: caret(selection.start), clipboard };
    const marked = document.slice(selection.start, selection.end);
    const hasSelection = hasPlugin ? marked !== "" : isWrappable(marked);
    const selected = hasSelection ? wrappedText(document, selection) : undefined;
    this.#insertion = insertion;
    this.#hadSelection = marked !== "";
    this.#offers = offersOf(nodes, () => ({ insertion, selected }), engine.client);
    this.#offer = this.#offers[0] ?? { options: new Map(), nodes };
    this.#session = this.#accept();
    this.settle();
  }

  get text(): string {
    const { text } = this.#session;
    return text.slice(0, text.length - this.#added.length);
  }

  get selections(): readonly Span[] {
    return this.#session.selections;
  }

  get isActive(): boolean {
    return this.#session.isActive;
  }

  get position(): number {
    return this.#session.position;
  }

  /** To the editor a copy is plain text, so the server says where the linked stops are. */
  stops(): Stop[] {
    const fields = this.#watch.followed.flatMap((each) => each.fields);
    return this.#session.stops().map((stop) => {
      const field = fields.find(({ index }) => index === stop.index);
      const linked = field && [field.source, ...field.copies].sort((a, b) => a.start - b.start || a.end - b.end);
      return { ...stop, ranges: linked ?? stop.ranges, choices: this.#choicesOf(stop.index) };
    });
  }

  jump(): void {
    this.#do("jump");
  }

  press(step: Step): void {
    if (typeof step === "string") this.#do(step);
    else if ("choose" in step) this.#choose(step.choose);
    else for (const type of this.#watch.followed.length > 0 ? step.type : [step.type]) this.#do({ type });
  }

  /** Starts again from the moment that the item went in, before the server has answered that. */
  acceptAhead(): void {
    this.#session = this.#accept();
  }

  /** Presses a key before the server has answered the last one. */
  pressAhead(step: Step): void {
    this.#session.press(step);
  }

  /** Makes the edits that the server asks for, or only the next `count` of them. */
  settle(count = Number.POSITIVE_INFINITY): void {
    for (const end = this.serverEdits.length + count; this.serverEdits.length < end; ) {
      const next = nextProposal(this.#watch, this.#engine.client);
      if (!next) return;
      const changes = next.after.text === this.#watch.text ? [] : [next.first ?? [], next.edits];
      this.#isServers = true;
      const texts = changes.flatMap((edits) => {
        if (edits.length > 0) this.#session.edit(edits);
        return edits.length > 0 ? [this.text] : [];
      });
      this.#isServers = false;
      if (next.after.followed.length < this.#watch.followed.length && texts.length === 0) this.givenUp++;
      this.#watch = next.after;
      if (texts.length > 0) this.serverEdits.push(texts);
    }
  }

  #do(step: Exclude<Step, { choose: number }> | "jump"): void {
    this.#done.push(step);
    if (step === "jump") this.#session.jump();
    else this.#session.press(step);
    this.settle();
  }

  #accept(): EditedSession {
    const engine = this.#engine;
    if (!("accept" in engine)) return this.#acceptUnannounced(engine);
    const item = { nodes: this.#offer.nodes, ...this.#body.served };
    const { session, watch } = engine.accept(item, this.#insertion, (edits) => {
      if (!this.#isServers) this.#watch = engine.afterChange(this.#watch, edits, this.isActive);
    });
    this.#watch = watch;
    return session;
  }

  #acceptUnannounced({ client, insert }: ServedEngine): EditedSession {
    const { document, selection } = this.#insertion;
    const { nodes } = this.#offer;
    const tail = client.tail?.(nodes, this.#insertion);
    const span = { start: selection.start, end: selection.end + (tail?.covered.length ?? 0) };
    const sent = snippetText(withTail(nodes, tail?.sent ?? ""), client);
    const session = insert(
      sent,
      { ...this.#insertion, selection: span },
      (edits) => {
        if (!this.#isServers) this.#watch = afterChange(this.#watch, edits, client);
      },
      this.#hadSelection,
    );
    const edit = { ...span, text: session.text.slice(span.start, session.text.length - (document.length - span.end)) };
    const item = { span, nodes, tail, ...this.#body.served };
    this.#watch = afterAccepting(watching(document), [edit], item, client) ?? watching(session.text);
    return session;
  }

  #choicesOf(index: number): readonly string[] | undefined {
    const choices = winningDefaults(this.#nodes).get(index)?.choices;
    if (!choices || new Set(choices).size === 1) return choices;
    const offered = choices.filter((option) => this.#offers.some(({ options }) => options.get(index) === option));
    return offered.length > 0 ? offered : undefined;
  }

  /** Options are picked with the item, so this goes back to the menu. */
  #choose(place: number): void {
    const { index = 0, choices } = this.stops()[this.position] ?? {};
    const wanted = new Map(this.#offer.options).set(index, choices?.[place] ?? "");
    const offer = this.#offers.find(({ options }) => [...wanted].every(([stop, each]) => options.get(stop) === each));
    if (offer && offer !== this.#offer) {
      this.#offer = offer;
      this.#session = this.#accept();
      this.settle();
      for (const step of this.#done.splice(0)) this.#do(step);
    }
    this.jump();
  }
}

export function servedModel(engine: Engine, body: EmittedBody): (insertion: Insertion) => ServedSession {
  const { nodes } = parseBody(body.text);
  return (insertion) => new ServedSession(engine, body, nodes, insertion);
}
