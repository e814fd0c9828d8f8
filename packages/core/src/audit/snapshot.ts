/** A value as it was at one moment, with its text made well-formed. */
export interface Snapshot {
  copy: unknown;
  /** Its RFC 8785 form, after its label. It is empty where JSON leaves a member out. */
  json: string;
  /** The value itself, if it can never change. */
  constant: unknown;
  members?: Members;
}

export interface Members {
  /** As the object lists them. */
  keys: string[];
  /** In RFC 8785 order, each with the text that comes before its value. */
  sorted: { key: string; label: string }[];
  snapshots: Snapshot[];
  json: string;
}

const CHANGEABLE = {};

const isConstant = ({ constant }: Snapshot): boolean => constant !== CHANGEABLE;

const isFixed = (object: object): boolean =>
  Object.isFrozen(object) && Object.values(Object.getOwnPropertyDescriptors(object)).every(({ get }) => !get);

function snapshotOf(value: unknown, label: string, before?: Snapshot): Snapshot {
  if (before && before.constant === value) return before;
  if (typeof value !== 'object' || value === null) {
    const copy = typeof value === 'string' ? value.toWellFormed() : value;
    const json: string | undefined = JSON.stringify(copy);
    return { copy, json: json ? label + json : '', constant: value };
  }
  if ('toJSON' in value && typeof value.toJSON === 'function') {
    return { ...snapshotOf(value.toJSON(), label), constant: CHANGEABLE };
  }

  let copy: object;
  let members: Members;
  if (Array.isArray(value)) {
    const snapshots = Array.from(value, (item) => snapshotOf(item, ''));
    copy = snapshots.map((item) => item.copy);
    members = { keys: [], sorted: [], snapshots, json: `[${snapshots.map((item) => item.json || 'null')}]` };
  } else {
    const object: Record<string, unknown> = { ...value };
    members = snapshotMembers(object, before?.members);
    for (const key of members.keys) if (object[key] === undefined) delete object[key];
    copy = object;
  }
  const isShared = members.snapshots.every(isConstant) && isFixed(value);
  if (isShared) Object.freeze(copy);
  return { copy, json: label + members.json, constant: isShared ? value : CHANGEABLE, members };
}

/**
 * Replaces each member of `object` with a copy, and writes its RFC 8785 form. One record is much like the
 * last, so whatever is as it was `before` is neither sorted, copied nor written again.
 */
export function snapshotMembers(object: Record<string, unknown>, before: Members | undefined): Members {
  const keys = Object.keys(object);
  const alike =
    keys.length === before?.keys.length && keys.every((key, at) => key === before.keys[at])
      ? before
      : undefined;
  const unsound = alike ? undefined : keys.filter((key) => !key.isWellFormed());
  if (unsound?.length) {
    for (const key of unsound) {
      object[key.toWellFormed()] = object[key];
      delete object[key];
    }
    return snapshotMembers(object, before);
  }
  const sorted = alike?.sorted ?? keys.toSorted().map((key) => ({ key, label: `,${JSON.stringify(key)}:` }));
  let json = '';
  const snapshots = sorted.map(({ key, label }, at) => {
    const value = object[key];
    const snapshot = snapshotOf(value, label, alike?.snapshots[at]);
    if (snapshot.copy !== value) object[key] = snapshot.copy;
    json += json ? snapshot.json : snapshot.json.slice(1);
    return snapshot;
  });
  return { keys, sorted, snapshots, json: `{${json}}` };
}
