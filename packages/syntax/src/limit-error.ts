/** A body or one of its transforms went past a documented limit. The message names the limit. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  readonly remedy: string;

  constructor(message: string, remedy: string) {
    super(message);
    this.remedy = remedy;
  }
}
