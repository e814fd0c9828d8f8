import ts from 'typescript';
import { listPackages } from '../../../scripts/workspace.ts';
import { checker, exportsOf, isOurs, original } from './program.ts';

const { Object: OBJECT, Intersection, TypeParameter } = ts.TypeFlags;

const exported = listPackages().flatMap((source) =>
  source.entries.flatMap((entry) => exportsOf(source, entry).map((symbol) => ({ entry, symbol }))),
);
let publicTypes = new Set<ts.Symbol>();

const isOptional = (symbol: ts.Symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isDeclaredHere = (symbol?: ts.Symbol) => symbol?.declarations?.some(isOurs) ?? false;

function* signatureFacts(path: string, signature: ts.Signature, seen: ts.Type[]): Iterable<string> {
  for (const [at, parameter] of signature.parameters.entries()) {
    const node = parameter.valueDeclaration as ts.ParameterDeclaration;
    const mayLack = !node || node.dotDotDotToken || checker.isOptionalParameter(node);
    if (!mayLack) yield `${path}(${at}) is required`;
    yield* typeFacts(`${path}(${at})`, checker.getTypeOfSymbol(parameter), seen);
  }
  yield* typeFacts(`${path}()`, signature.getReturnType(), seen);
}

function* memberFacts(path: string, type: ts.Type, seen: ts.Type[]): Iterable<string> {
  yield `${path} is an object`;
  for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
    yield* signatureFacts(path, signature, seen);
  }
  for (const member of checker.getPropertiesOfType(type)) {
    const isForeign = member.declarations?.length && !isDeclaredHere(member);
    if (isForeign || /^(#|__@|__#)/.test(member.name)) continue;
    if (!isOptional(member)) yield `${path}.${member.name} is required`;
    yield* typeFacts(`${path}.${member.name}`, checker.getTypeOfSymbol(member), seen);
  }
}

/** A public type is described once, under its own name. The names of the others are not promised. */
function* typeFacts(path: string, type: ts.Type, seen: ts.Type[] = []): Iterable<string> {
  const name = [type.aliasSymbol, type.symbol].find((symbol) => symbol && publicTypes.has(symbol));
  const inner = [...seen, type];
  // A generic interface can lead to ever new forms of itself.
  const isOwnInterface = type.symbol?.flags & ts.SymbolFlags.Interface && isDeclaredHere(type.symbol);
  if (seen.some((outer) => outer === type || (isOwnInterface && outer.symbol === type.symbol))) return;
  if (type.flags & TypeParameter) {
    yield `${path} is generic`;
    const byDefault = checker.getDefaultFromTypeParameter(type);
    if (byDefault) yield* typeFacts(path, byDefault, inner);
  } else if (name && seen.length > 0) yield `${path} is ${name.name}`;
  else if (type.isUnion()) for (const member of type.types) yield* typeFacts(path, member, inner);
  else if (type.isIntersection() && type.types.some(({ flags }) => !(flags & OBJECT))) {
    yield* typeFacts(path, type.types[0], inner);
  } else if (!(type.flags & (OBJECT | Intersection))) yield `${path} is ${checker.typeToString(type)}`;
  else if (type.symbol && !type.symbol.name.startsWith('__') && !isDeclaredHere(type.symbol)) {
    yield `${path} is ${type.symbol.name}`;
    const [item] = (type as ts.TypeReference).target
      ? checker.getTypeArguments(type as ts.TypeReference)
      : [];
    if (item && /^(Promise|(Readonly)?Array|AsyncIterable)$/.test(type.symbol.name)) {
      yield* typeFacts(`${path}<>`, item, inner);
    }
  } else yield* memberFacts(path, type, inner);
}

/**
 * What a program can lean on in the built packages' types, one fact a line: `core Store.flag is required`. To compare
 * with `earlier` facts, a type that has been given a name since is spelled out, as it was then.
 */
export function surface(earlier?: string[]) {
  const names = new Set(earlier?.map((fact) => /^\S+ \w+/.exec(fact)?.[0]));
  const named = exported.filter(({ entry, symbol }) => !earlier || names.has(`${entry} ${symbol.name}`));
  publicTypes = new Set(named.map(({ symbol }) => original(symbol)));
  const facts = exported.flatMap(({ entry, symbol }) => {
    const target = original(symbol);
    const isValue = Boolean(target.flags & ts.SymbolFlags.Value);
    const path = `${entry} ${symbol.name}`;
    return [
      ...(isValue ? [`${path} is a value`, ...typeFacts(path, checker.getTypeOfSymbol(target))] : []),
      ...(target.flags & ts.SymbolFlags.Type ? typeFacts(path, checker.getDeclaredTypeOfSymbol(target)) : []),
    ];
  });
  return [...new Set(facts)].sort();
}
