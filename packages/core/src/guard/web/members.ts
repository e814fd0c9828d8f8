function descriptorIn(layer: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  if (!layer) return undefined;
  return Object.getOwnPropertyDescriptor(layer, key) ?? descriptorIn(Object.getPrototypeOf(layer), key);
}

/** `layer` and its prototypes, down to where every `Request` has the same. */
function layersFrom(layer: object | null): object[] {
  if (!layer || layer === Request.prototype || Object.prototype.isPrototypeOf.call(layer, Request.prototype))
    return [];
  return [layer, ...layersFrom(Object.getPrototypeOf(layer))];
}

/** Only the original can answer a getter that rests on a private field, or on native code. */
const forwarded = (original: object, key: PropertyKey): PropertyDescriptor => ({
  configurable: true,
  get: () => Reflect.get(original, key),
  set: (value) => void Reflect.set(original, key, value),
});

/**
 * Gives the copy of a request its original's class, and what the host added to it, such as Next.js's `cookies` and
 * Bun's `params`. All that `Request` itself defines stays the copy's own, so no override leads to the old body.
 */
export function withMembersOf<Original extends Request>(original: Original, copy: Request): Original {
  if (copy === original) return original;
  const kind: object = Object.getPrototypeOf(original);
  // A server's stand-in for a request has no class, and its symbols lead to the socket.
  const isSubclass = Object.hasOwn(kind, 'constructor') && layersFrom(kind).length > 0;

  for (const layer of layersFrom(original)) {
    for (const key of isSubclass ? Reflect.ownKeys(layer) : Object.getOwnPropertyNames(layer)) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const standard = descriptorIn(Request.prototype, key);
      const isListed = layer === original && Object.prototype.propertyIsEnumerable.call(layer, key);
      Object.defineProperty(copy, key, { ...(standard ?? forwarded(original, key)), enumerable: isListed });
    }
  }
  return isSubclass ? Object.setPrototypeOf(copy, kind) : (copy as Original);
}
