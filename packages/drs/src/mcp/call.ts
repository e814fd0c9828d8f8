import type { PctError } from '@pctkit/core';
import { parseJson, pickItems, pickMember, pickMembers, shallowValue } from '@pctkit/core/internal';
import { refusal } from '../refusal/codes.ts';
import { mayBeWithin, methodOf, type RawMessage } from '../rpc/messages.ts';
import {
  argumentsOf,
  BUNDLE_KEYS,
  LISTEN,
  SIGNED_CALL_PARAMS,
  TOOLS_CALL,
  unknownParams,
} from './protocol.ts';

/** More than a chain may have, so that one too long is still refused as that. */
const MOST_RECEIPTS = 32;

export const rawMeta = (message: RawMessage): Uint8Array | undefined =>
  pickMember(message.get('params'), '_meta');

const bundlesIn = (message: RawMessage): Uint8Array[] => [
  ...(pickMembers(rawMeta(message), BUNDLE_KEYS)?.found.values() ?? []),
];

/** Another reader of the message might go by the bundle that was not checked. */
export function bundleConflict(message: RawMessage): PctError | undefined {
  const [first, second] = bundlesIn(message);
  if (!first || !second) return undefined;
  if (first.length === second.length && first.every((byte, at) => byte === second[at])) return undefined;
  return refusal(
    'bundle_incomplete',
    'The two bundles in "_meta" differ. Send one, or the same under both keys.',
  );
}

/** The bundle in a message's `_meta`: its text, or of an object the three members that a bundle has. */
export function bundleIn(message: RawMessage): unknown {
  const [json] = bundlesIn(message);
  const members = pickMembers(json, ['bundle_version', 'invocation', 'receipts'])?.found;
  if (!members) return shallowValue(json);
  return {
    bundle_version: shallowValue(members.get('bundle_version')),
    invocation: shallowValue(members.get('invocation')),
    receipts: pickItems(members.get('receipts'), MOST_RECEIPTS)?.map(shallowValue),
  };
}

function paramNames(method: unknown): { signed: readonly string[]; unsigned: readonly string[] } {
  if (method === TOOLS_CALL) return { signed: SIGNED_CALL_PARAMS, unsigned: ['_meta', 'task'] };
  return {
    signed: method === LISTEN ? ['notifications'] : ['taskId', 'inputResponses'],
    unsigned: ['_meta'],
  };
}

/** The `args` that a message stands for, to compare with those `signed`. Null, if they are too long to be the same. */
export function sentArguments(message: RawMessage, signed: unknown): Record<string, unknown> | null {
  const method = methodOf(message);
  const names = paramNames(method);
  const members = pickMembers(message.get('params'), [...names.signed, ...names.unsigned]);
  if (members?.other !== undefined) throw unknownParams();
  const parts = [...(members?.found ?? [])].filter(([name]) => names.signed.includes(name));
  if (!mayBeWithin(new Map(parts).values(), signed)) return null;
  return argumentsOf({
    method,
    params: Object.fromEntries(parts.map(([name, json]) => [name, parseJson(json)])),
  });
}
