import { decodeText, isObject, parseJson } from '@pctkit/core/internal';

/** One way in which a program might have written the data before it hashed it. */
export interface Form {
  description: string;
  content: string | Uint8Array;
}

/** JSON as it was written. `JSON.parse` alone would respell numbers and move keys such as "2" to the front. */
type Node = string | { number: string; field: string } | { items: Node[] } | { members: [string, Node][] };

interface Layout {
  name: string;
  comma: string;
  colon: string;
  indent?: string;
}

interface Numbers {
  name?: string;
  spell(text: string, field: string): string;
}

interface Style {
  layout: Layout;
  isSorted: boolean;
  numbers: Numbers;
}

const LAYOUTS: Layout[] = [
  { name: 'no spaces', comma: ',', colon: ':' },
  { name: "spaces after commas and colons (json.dumps's default)", comma: ', ', colon: ': ' },
  { name: "an indent of 2 (jq's default)", comma: ',', colon: ': ', indent: '  ' },
  { name: 'an indent of 4', comma: ',', colon: ': ', indent: '    ' },
];

/** Up to this many fields with whole numbers, every choice of them is tried as floats. */
const MOST_MIXED_FIELDS = 6;
const DEEPEST = 64;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const WHOLE = /^-?\d+$/;

/** Every key and string has been given an `s` in front, and every number made a string with an `n`. */
function nodeOf(value: unknown, field: string, wholeFields: Set<string>): Node {
  if (Array.isArray(value)) return { items: value.map((item) => nodeOf(item, field, wholeFields)) };
  if (isObject(value)) {
    const members = Object.entries(value).map(([marked, member]): [string, Node] => {
      const key = marked.slice(1);
      return [key, nodeOf(member, key, wholeFields)];
    });
    return { members };
  }
  if (typeof value !== 'string') return String(value);
  const text = value.slice(1);
  if (value.startsWith('s')) return JSON.stringify(text);
  if (WHOLE.test(text)) wholeFields.add(field);
  return { number: text, field };
}

function read(bytes: Uint8Array, wholeFields: Set<string>): Node | undefined {
  try {
    parseJson(bytes, DEEPEST);
    const marked = decodeText(bytes).replace(STRING_OR_NUMBER, (text) =>
      text.startsWith('"') ? `"s${text.slice(1)}` : `"n${text}"`,
    );
    return nodeOf(JSON.parse(marked), '', wholeFields);
  } catch {
    return undefined;
  }
}

function write(node: Node, style: Style, margin = '\n'): string {
  if (typeof node === 'string') return node;
  if ('number' in node) return style.numbers.spell(node.number, node.field);
  const { comma, colon, indent } = style.layout;
  const [inner, outer] = indent ? [margin + indent, margin] : ['', ''];
  const list = (parts: string[]): string =>
    parts.length > 0 ? inner + parts.join(comma + inner) + outer : '';
  if ('items' in node) return `[${list(node.items.map((item) => write(item, style, inner)))}]`;
  const members = style.isSorted ? node.members.toSorted(([a], [b]) => (a < b ? -1 : 1)) : node.members;
  return `{${list(members.map(([key, value]) => JSON.stringify(key) + colon + write(value, style, inner)))}}`;
}

/** Python's `repr` of a float, which has an exponent sooner than JavaScript's, of two digits at least. */
function asFloat(text: string): string {
  const value = Number(text);
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16))
    return value.toExponential().replace(/(?<=e[+-])\d$/, '0$&');
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

const floatsIn = (fields: ReadonlySet<string>, name: string): Numbers => ({
  name,
  spell: (text, field) => (WHOLE.test(text) && !fields.has(field) ? text : asFloat(text)),
});

function* numberSpellings(wholeFields: ReadonlySet<string>): Generator<Numbers> {
  yield { spell: (text) => text };
  yield { name: 'numbers in their shortest form', spell: (text) => String(Number(text)) };
  yield floatsIn(new Set(), 'floats as Python writes them (102.0, 1e-07)');
  const fields = [...wholeFields];
  const choices =
    fields.length > MOST_MIXED_FIELDS
      ? fields.map((field) => [field])
      : Array.from({ length: 2 ** fields.length }, (_, bits) =>
          fields.filter((_field, at) => (bits >> at) & 1),
        );
  yield floatsIn(wholeFields, 'every whole number as a float (102.0)');
  for (const chosen of choices) {
    const names = chosen.map((field) => JSON.stringify(field)).join(', ');
    if (names) yield floatsIn(new Set(chosen), `whole numbers as floats (102.0) in ${names}`);
  }
}

const escaped = (json: string): string =>
  json.replace(/[\x7f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The usual ways to write the same JSON, plainest first. There are none if the bytes are not JSON. */
export function* jsonForms(bytes: Uint8Array): Generator<Form> {
  const wholeFields = new Set<string>();
  const root = read(bytes, wholeFields);
  if (root === undefined) return;
  for (const numbers of numberSpellings(wholeFields)) {
    for (const layout of LAYOUTS) {
      for (const isSorted of [true, false]) {
        const json = write(root, { layout, isSorted, numbers });
        const traits = [layout.name, isSorted ? 'sorted keys' : "keys in the file's order", numbers.name];
        const description = `the JSON with ${traits.filter(Boolean).join('; ')}`;
        yield { description, content: json };
        const ascii = escaped(json);
        if (ascii !== json)
          yield { description: `${description}; \\u escapes (ensure_ascii)`, content: ascii };
      }
    }
  }
}
