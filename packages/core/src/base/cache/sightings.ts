const slots = new Uint32Array(4096);

/**
 * Notes a token, and guesses whether it came lately, from the end of its signature. Most tokens come once, and
 * keeping them all would cost more than a cache saves. A wrong guess costs time and nothing else.
 */
export function mayHaveComeBefore(token: string): boolean {
  let print = 0;
  for (let back = 1; back <= 8; back++)
    print = (print * 31 + (token.charCodeAt(token.length - back) | 0)) >>> 0;
  const slot = print % slots.length;
  const isKnown = slots[slot] === print;
  slots[slot] = print;
  return isKnown;
}
