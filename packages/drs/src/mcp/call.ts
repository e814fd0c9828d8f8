import {
  canonicalJson,
  parseJson,
  pickItems,
  pickMember,
  pickMembers,
  shallowValue,
} from '@pctkit/core/internal';
import { BUNDLE_HEADER } from '../receipt/bundle.ts';
import type { RawMessage } from './messages.ts';
import { argumentsOf, CALL_PARAMS } from './protocol.ts';

/** More than a chain may have, so that one too long is still refused as that. */
const MOST_RECEIPTS = 32;
/** UTF-8 takes at most this many bytes for one UTF-16 unit. */
const BYTES_PER_UNIT = 3;

/** The bundle in a message's `_meta`: its text, or of an object the three members that a bundle has. */
export function bundleIn(message: RawMessage): unknown {
  const json = pickMember(pickMember(message.get('params'), '_meta'), BUNDLE_HEADER);
  const members = pickMembers(json, ['bundle_version', 'invocation', 'receipts'])?.found;
  if (!members) return shallowValue(json);
  return {
    bundle_version: shallowValue(members.get('bundle_version')),
    invocation: shallowValue(members.get('invocation')),
    receipts: pickItems(members.get('receipts'), MOST_RECEIPTS)?.map(shallowValue),
  };
}

/**
 * The `args` that a `tools/call` stands for, to compare with those `signed`. Arguments too long to be the same
 * are not built, and come as null: whoever has seen a bundle can send it again with any body.
 */
export function sentArguments(message: RawMessage, signed: unknown): Record<string, unknown> | null {
  const { found, other } = pickMembers(message.get('params'), CALL_PARAMS) ?? {};
  const given = found?.get('arguments');
  if (given && given.length > canonicalJson(signed).length * BYTES_PER_UNIT) return null;
  const params = {
    ...(other !== undefined && { other }),
    name: shallowValue(found?.get('name')),
    arguments: given && parseJson(given),
  };
  return argumentsOf({ params });
}
