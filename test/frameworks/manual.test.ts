import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(join(import.meta.dirname, '../..', path), 'utf8');

// The tests of the manual run every such block.
test.each(['express', 'fastify', 'fetch', 'hono', 'koa', 'trpc'])(
  'the page of the %s adapter starts with a whole program',
  (adapter) => expect(/^```.*/m.exec(read(`docs/${adapter}.md`))[0]).toBe('```ts run'),
);

test.each(['Next.js', 'NestJS', 'serverless-express', 'wrangler'])(
  'a table of the README says that pctkit is tested under %s',
  (host) =>
    expect(
      read('README.md')
        .match(/^\|[^[\n]*$/gm)
        .join('\n'),
    ).toContain(host),
);
