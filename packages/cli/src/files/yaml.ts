import { isAlias, isMap, isNode, isScalar, isSeq, Lexer, type Node, parseDocument, type Scalar } from 'yaml';
import { blaming, UsageError } from '../command/failure.ts';
import { lineAfter, ODD_SPACE, oddSpaceFault } from '../terminal/typography.ts';
import { INEXACT, isKeptExactly } from './number.ts';

/** The parser takes hundreds of bytes for each piece of syntax, and tens for each quoted character. */
const MOST_PIECES = 200_000;
const LONGEST_TEXT = 2 * 1024 * 1024;
/** With its aliases written out. A value counts as its characters and `VALUE_SIZE` more. */
const LARGEST_EXPANSION = 4 * LONGEST_TEXT;
const VALUE_SIZE = 64;

const OPTIONS = {
  // The core schema, whatever the file declares: YAML 1.1 reads Norway's code, NO, as false.
  schema: 'core',
  // JSON has no dates, sets or bytes, and would write 1 and "1" as the same key.
  resolveKnownTags: false,
  stringKeys: true,
  // The parser's own check takes quadratic time.
  uniqueKeys: false,
  merge: true,
  prettyErrors: false,
  logLevel: 'error',
} as const;

/** Between words it is text. Here it was meant as syntax, and changes what belongs to what. */
const MISPLACED_SPACE = new RegExp(`(?:^-?|[:\\n])${ODD_SPACE.source}|${ODD_SPACE.source}(?:$|#)`, 'm');

function numberFault(source: string, value: number): string | false {
  if (/^0[xo]/.test(source)) return !Number.isSafeInteger(value) && INEXACT;
  if (/^[-+]?0\d/.test(source)) return 'has a number whose leading zero would be lost. Put it in quotes';
  if (/inf|nan/i.test(source)) return 'has .inf or .nan, which JSON cannot hold. Write a number';
  return !isKeptExactly(source) && INEXACT;
}

function scalarFault({ type, source = '', value }: Scalar): string | false | undefined {
  if (typeof value === 'number') return numberFault(source, value);
  if (!source.isWellFormed()) return 'has a lone surrogate. Write whole Unicode characters';
  if (type !== 'PLAIN') return false;
  if (/^[“”„‘’][^“”„‘’]*[“”‘’]$/.test(source)) return 'has curly quotes around a value. Type straight ones';
  return MISPLACED_SPACE.test(source) && oddSpaceFault(source);
}

const BLANK = 'has an entry with no value. Write one, or remove the entry';

const isBlank = (node: unknown): boolean =>
  node === null || (isScalar(node) && node.value === null && !node.source);

/** Refuses whatever would be read as something other than it looks. */
function checkNodes(
  root: unknown,
  allowsBlanks: boolean,
  refuse: (node: Node, fault: string) => never,
): void {
  const sizes = new Map<Node, number>();
  const anchors = new Map<string, Node>();

  function memberSize(holder: Node, value: unknown): number {
    if (allowsBlanks || !isBlank(value)) return sizeOf(value);
    return refuse(holder, BLANK);
  }

  function contentSize(node: Node): number {
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      return (
        (target && sizes.get(target)) ??
        refuse(node, 'is not valid. An alias must come after the whole of its anchor')
      );
    }
    if (isSeq(node))
      return node.items.reduce<number>((sum, item) => sum + memberSize(isNode(item) ? item : node, item), 0);
    if (!isMap(node)) {
      const fault = scalarFault(node);
      return fault ? refuse(node, fault) : (node.source?.length ?? 0);
    }
    const names = new Set<unknown>();
    return node.items.reduce((sum, pair) => {
      const key = pair.key as Scalar;
      if (names.has(key.value) && key.source !== '<<')
        refuse(key, 'is not valid. It has a duplicate key. Give each key once');
      names.add(key.value);
      return sum + sizeOf(key) + memberSize(key, pair.value);
    }, 0);
  }

  function sizeOf(node: unknown): number {
    if (!isNode(node)) return VALUE_SIZE;
    if (node.anchor) anchors.set(node.anchor, node);
    const size = VALUE_SIZE + contentSize(node);
    if (size > LARGEST_EXPANSION) refuse(node, 'is too large once its aliases are written out. Use fewer');
    if (node.anchor) sizes.set(node, size);
    return size;
  }

  sizeOf(root);
}

function isTooLarge(text: string): boolean {
  if (text.length > LONGEST_TEXT) return true;
  let pieces = 0;
  for (const _ of new Lexer().lex(text)) if (++pieces > MOST_PIECES) return true;
  return false;
}

/** The parser keeps an Error for every fault, and their stacks alone could fill the heap. */
function parsed(text: string): ReturnType<typeof parseDocument> {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return parseDocument(text, OPTIONS);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** YAML that means the same as JSON. An entry with no value is most often a template's unset variable. */
export function yamlIn(saved: string, path: string, allowsBlanks: boolean): Promise<unknown> {
  const text = saved.replace(/\r\n?/g, '\n');
  const refuse = (offset: number, fault: string): never => {
    throw new UsageError(`${path}, line ${lineAfter(text.slice(0, offset))}: the YAML ${fault}.`);
  };
  return blaming(`${path}: the YAML is not valid`, () => {
    if (isTooLarge(text)) throw new UsageError(`${path} is too large to read as YAML. Write it as JSON.`);
    const document = parsed(text);
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
      // The parser often notices a line or more after the character that misled it.
      const suspect = text.search(new RegExp(`(?:^ *-?|[:,"'\\]}] *)${ODD_SPACE.source}`, 'm'));
      if (suspect >= 0) refuse(suspect, `${oddSpaceFault(text.slice(suspect))}`);
      const cause =
        fault.code === 'MULTIPLE_DOCS' ? 'A second document starts' : fault.message.split('\n', 1)[0];
      refuse(fault.pos[0], `is not valid. ${cause}`);
    }
    checkNodes(document.contents, allowsBlanks, (node, found) => {
      const start = node.range?.[0] ?? 0;
      // Members that are indented with such spaces leave their parent with no value.
      const [indented] = new RegExp(`^.*\\n *(?=${ODD_SPACE.source})`).exec(text.slice(start)) ?? [];
      const oddSpace = indented && found === BLANK && oddSpaceFault(text.slice(start + indented.length));
      return oddSpace ? refuse(start + indented.length, oddSpace) : refuse(start, found);
    });
    return document.toJS();
  });
}
