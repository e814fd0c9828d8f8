const SLOTS = 4096;

/**
 * Makes a function that notes a token, and guesses from the end of its signature whether it came lately. Most
 * tokens come once, and keeping them all would cost more than a cache saves.
 * A wrong guess costs time and nothing else.
 */
export function sightings(): (token: string) => boolean {
  const slots = new Uint32Array(SLOTS);
  return (token) => {
    let print = 0;
    for (let back = 1; back <= 8; back++)
      print = (print * 31 + (token.charCodeAt(token.length - back) | 0)) >>> 0;
    const slot = print % slots.length;
    const isKnown = slots[slot] === print;
    slots[slot] = print;
    return isKnown;
  };
}
