import { STEP } from '../time/slices.ts';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from './ascii.ts';

/** What it costs to stop at a key or a value, beside its bytes. */
const STOP_COST = 8;

/**
 * Moves through what `readJson` gave, or a part of it. That has refused what is unsound and left one spelling of the
 * rest, so there is nothing to check or unescape.
 */
export class Cursor {
  readonly json: Uint8Array;
  at = 0;
  readonly step: number;
  #pauseAt: number;
  #depth = 0;
  #isInString = false;

  constructor(json: Uint8Array, step: number = STEP) {
    this.json = json;
    this.step = step;
    this.#pauseAt = step;
  }

  /** Counts other work towards the next pause. */
  charge(cost: number): void {
    this.#pauseAt -= cost;
  }

  /**
   * Moves to the colon, comma, brace or bracket after the key or value at which it stands. Returns false after each
   * step's worth of work, and goes on when it is called again.
   */
  pass(): boolean {
    const { json } = this;
    const end = Math.min(this.#pauseAt, json.length);
    let { at } = this;
    let depth = this.#depth;
    let isInString = this.#isInString;
    for (; at < end; at++) {
      const byte = json[at];
      if (byte === QUOTE) isInString = !isInString;
      else if (isInString) at += byte === BACKSLASH ? 1 : 0;
      else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++;
      else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) {
        if (depth === 0) break;
        depth--;
      } else if (depth === 0 && (byte === COMMA || byte === COLON)) break;
    }
    this.at = at;
    this.#depth = depth;
    this.#isInString = isInString;
    const isThere = at < end || at >= json.length;
    this.#pauseAt = isThere ? this.#pauseAt - STOP_COST : at + this.step;
    return isThere;
  }
}
