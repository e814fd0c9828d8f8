import type { Rolldown } from 'tsdown';

/**
 * Marks each top-level zod schema as free of side effects. A bundler cannot see that for itself, and would keep every
 * schema of a module from which an app uses one name.
 */
export function droppableSchemas(): Rolldown.Plugin {
  return {
    name: 'droppable-schemas',
    renderChunk(code, { fileName }) {
      if (!fileName.endsWith('.js')) return null;
      const values = this.parse(code).body.flatMap((node) =>
        node.type === 'VariableDeclaration' ? node.declarations.flatMap(({ init }) => init ?? []) : [],
      );
      return values.reduceRight((marked, { type, start, end }) => {
        const value = code.slice(start, end);
        if (type === 'ArrowFunctionExpression' || !/\bz\.\w+\(/.test(value)) return marked;
        return `${marked.slice(0, start)}/* @__PURE__ */ (() => (${value}))()${marked.slice(end)}`;
      }, code);
    },
  };
}
