import { rootOfPath } from '../../base/merkle/path.ts';
import { HASH_SIZE, type Hash, isSame, leftSize, parentOf, type TreeHead } from './hash.ts';

/** The leaves from `start` up to, and without, `end`. */
export type Span = readonly [start: number, end: number];

/** Walks down towards a leaf until `hasArrived`. Gives where it stopped, and the subtrees beside the way, lowest first. */
function descend(size: number, index: number, hasArrived: (span: Span) => boolean): [Span, ...Span[]] {
  const beside: Span[] = [];
  let [start, end] = [0, size];
  while (!hasArrived([start, end])) {
    const middle = start + leftSize(end - start);
    beside.unshift(index < middle ? [middle, end] : [start, middle]);
    if (index < middle) end = middle;
    else start = middle;
  }
  return [[start, end], ...beside];
}

/** The subtrees whose roots are an audit path, RFC 6962 §2.1.1. */
export const inclusionSpans = (index: number, size: number): Span[] =>
  descend(size, index, ([start, end]) => end - start === 1).slice(1);

/** The subtrees whose roots are a consistency proof, RFC 6962 §2.1.2. It leaves out one that is the whole older tree. */
export function consistencySpans(olderSize: number, size: number): Span[] {
  if (olderSize === 0) return [];
  const spans = descend(size, olderSize - 1, ([, end]) => end === olderSize);
  return spans[0][0] === 0 ? spans.slice(1) : spans;
}

export const isIncluded = (leaf: Hash, index: number, path: readonly Hash[], head: TreeHead): boolean =>
  leaf.length === HASH_SIZE &&
  isSame(rootOfPath('sha-256', { leaf, index, size: head.size, path }), head.root);

/** Whether `path` shows that the older tree's leaves are the first of the newer one's. RFC 6962 has no proof from size 0. */
export function isConsistent(older: TreeHead, newer: TreeHead, path: readonly Hash[]): boolean {
  if (older.size < 1 || older.size > newer.size || path.some((hash) => hash.length !== HASH_SIZE))
    return false;
  const [[start], ...beside] = descend(newer.size, older.size - 1, ([, end]) => end === older.size);
  const [first, ...siblings] = start === 0 ? [older.root, ...path] : path;
  if (!first || siblings.length !== beside.length) return false;
  let [olderRoot, newerRoot] = [first, first];
  for (const [at, [from]] of beside.entries()) {
    const sibling = siblings[at] as Hash;
    const isInOlder = from < older.size;
    if (isInOlder) olderRoot = parentOf(sibling, olderRoot);
    newerRoot = isInOlder ? parentOf(sibling, newerRoot) : parentOf(newerRoot, sibling);
  }
  return isSame(olderRoot, older.root) && isSame(newerRoot, newer.root);
}
