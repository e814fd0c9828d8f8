/** The use-once marks of one request. Its stacked guards share them, so it is not its own replay. */
export class RequestMarks {
  readonly #held = new Map<string, { isFirst: Promise<boolean>; holders: number }>();

  /** Resolves to whether this request is the mark's first use. Only the first to ask runs `spend`. */
  hold(key: string, spend: () => Promise<boolean>): Promise<boolean> {
    const mark = this.#held.get(key) ?? { isFirst: spend(), holders: 0 };
    mark.holders++;
    this.#held.set(key, mark);
    return mark.isFirst;
  }

  /** Returns whether no decision rests on the mark any more, so that it may be given back. */
  release(key: string): boolean {
    const mark = this.#held.get(key);
    return mark !== undefined && --mark.holders === 0 && this.#held.delete(key);
  }
}
