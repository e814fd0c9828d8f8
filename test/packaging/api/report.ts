import ts from 'typescript';
import type { Package } from '../../../scripts/workspace.ts';
import { checker, exportsOf, isIn, original, program } from './program.ts';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isInferred = (node: ts.Node): node is ts.TypeAliasDeclaration =>
  ts.isTypeAliasDeclaration(node) &&
  !node.typeParameters &&
  /^z\.(infer|output|input)</.test(node.type.getText());

/** A type that is inferred from a zod schema is spelled out, since the schema's own type is hard to read. */
function print(node: ts.Declaration) {
  const text = (part: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, part, node.getSourceFile());
  if (isInferred(node)) {
    const { NoTruncation, InTypeAlias, MultilineObjectLiterals } = ts.NodeBuilderFlags;
    const flags = NoTruncation | InTypeAlias | MultilineObjectLiterals;
    const type = checker.typeToTypeNode(checker.getTypeAtLocation(node), undefined, flags);
    return `type ${node.name.text} = ${text(type as ts.TypeNode)};`;
  }
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return text(statement).replace(/^(export )?(declare )?/, '');
}

const block = (lines: string[]) =>
  ['```ts', lines.join('\n\n').replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)), '```'].join(
    '\n',
  );

const byName = (a: ts.Symbol, b: ts.Symbol) => (a.name < b.name ? -1 : Number(a.name > b.name));

/** Every export of a built package with its type, and every type of its own that those lead to. */
export function apiReport(source: Package) {
  const isOwn = (node: ts.Node) => isIn(source, node);
  const declarations = (symbol: ts.Symbol) =>
    (symbol.declarations ?? []).filter(
      (node) =>
        isOwn(node) &&
        !ts.isModuleDeclaration(node) &&
        ts.isSourceFile((ts.isVariableDeclaration(node) ? node.parent.parent : node).parent),
    );

  const reached = new Set<ts.Symbol>();
  function follow(node: ts.Node): void {
    if (isInferred(node)) return;
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && original(found);
    if (symbol && !reached.has(symbol) && declarations(symbol).length > 0) {
      reached.add(symbol);
      declarations(symbol).forEach(follow);
    }
    ts.forEachChild(node, follow);
  }

  const exported = new Set<ts.Symbol>();
  function printExport(symbol: ts.Symbol) {
    const target = original(symbol);
    const own = declarations(target);
    exported.add(target);
    own.forEach(follow);
    if (own.length === 0) return `export { ${symbol.name} }; // from another package`;
    const alias = target.name === symbol.name ? [] : [`// as ${symbol.name}`];
    return [...alias, ...own.map((node) => `export ${print(node)}`)].join('\n');
  }

  const sections = source.entries.flatMap((entry) => [
    `## @pctkit/${entry}`,
    block(exportsOf(source, entry).sort(byName).map(printExport)),
  ]);

  const augmentations = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => file.statements.filter(ts.isModuleDeclaration));
  augmentations.forEach(follow);
  if (augmentations.length > 0) {
    sections.push('## Added to other modules', block(augmentations.map((node) => `declare ${print(node)}`)));
  }

  const hidden = [...reached].filter((symbol) => !exported.has(symbol)).sort(byName);
  if (hidden.length > 0) {
    sections.push('## Named above, but not exported', block(hidden.flatMap(declarations).map(print)));
  }
  const heading = [`# The API of ${source.manifest.name}`, 'Written by `npx -y pnpm@12 api`.'];
  return `${[...heading, ...sections].join('\n\n')}\n`;
}
