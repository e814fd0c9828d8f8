import { NO_BYTES } from './view.ts';

/** Gathers chunks in one growing buffer. A list of them would let a million one-byte chunks cost 100 MB. */
export class ByteSink {
  length = 0;
  #buffer = NO_BYTES;

  write(chunk: Uint8Array): void {
    const length = this.length + chunk.length;
    if (length > this.#buffer.length) {
      const grown = new Uint8Array(Math.max(length, this.#buffer.length * 2));
      grown.set(this.bytes());
      this.#buffer = grown;
    }
    this.#buffer.set(chunk, this.length);
    this.length = length;
  }

  bytes(): Uint8Array {
    return this.length === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.length);
  }
}
