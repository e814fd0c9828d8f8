import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';

export const ROOT = join(import.meta.dirname, '../..');

export interface Snippet {
  /** The page's line on which the code starts. */
  line: number;
  code: string;
  /** `given` is hidden in a comment; `program` is run as well as type-checked. */
  kind: 'given' | 'fragment' | 'program';
  /** What a program must print. */
  output?: string;
}

export interface Page {
  path: string;
  snippets: Snippet[];
  /** Blocks fenced `ts file=<path>`, which show a file that other tests compile and run. */
  listings: { file: string; code: string }[];
  links: string[];
  anchors: string[];
}

const GIVEN = /^<!-- given\n([\s\S]*?)-->/;

export function parsePage(path: string, markdown: string): Page {
  const page: Page = { path, snippets: [], listings: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  let cursor = 0;
  const lineAfter = (raw: string): number => {
    cursor = markdown.indexOf(raw.split('\n', 1)[0] as string, cursor) + 1;
    return markdown.slice(0, cursor).split('\n').length + 1;
  };

  marked.walkTokens(marked.lexer(markdown), (token: Token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') page.anchors.push(slugger.slug(token.text));
    const given = token.type === 'html' && GIVEN.exec(token.raw)?.[1];
    if (given) page.snippets.push({ line: lineAfter(token.raw), code: given, kind: 'given' });
    if (token.type !== 'code') return;
    const [language, mark] = (token.lang ?? '').split(' ');
    const last = page.snippets.at(-1);
    if (mark === 'output') {
      if (last?.kind !== 'program') throw new Error(`${path}: an output block must follow a "ts run" block.`);
      last.output = token.text;
    } else if (mark?.startsWith('file=')) {
      page.listings.push({ file: mark.slice('file='.length), code: token.text });
    } else if (language === 'ts' || language === 'typescript') {
      const kind = mark === 'run' ? 'program' : 'fragment';
      page.snippets.push({ line: lineAfter(token.raw), code: token.text, kind });
    }
  });
  return page;
}

export const readPage = (path: string): Page => parsePage(path, readFileSync(join(ROOT, path), 'utf8'));

export const readManual = (): Page[] =>
  globSync(['*.md', 'docs/*.md', '{packages,examples}/*/README.md', 'examples/README.md'], { cwd: ROOT })
    .sort()
    .map(readPage);
