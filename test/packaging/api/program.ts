import { join } from 'node:path';
import ts from 'typescript';
import { listPackages, type Package } from '../../../scripts/workspace.ts';

function typesFile({ folder, path, manifest }: Package, entry: string) {
  const target = manifest.exports?.[`.${entry.slice(folder.length)}`] as { import: string };
  return join(path, target.import.replace(/\.js$/, '.d.ts'));
}

const packages = listPackages();

/** The declarations of every built package. */
export const program = ts.createProgram(
  packages.flatMap((each) => each.entries.map((entry) => typesFile(each, entry))),
  { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
);
export const checker = program.getTypeChecker();

export const original = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export const isIn = ({ path }: Package, node: ts.Node) =>
  node.getSourceFile().fileName.startsWith(join(path, 'dist'));
export const isOurs = (node: ts.Node) => packages.some((each) => isIn(each, node));

export function exportsOf(source: Package, entry: string) {
  const file = program.getSourceFile(typesFile(source, entry));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`@pctkit/${entry} has no types. Build it first.`);
  return checker.getExportsOfModule(module);
}
