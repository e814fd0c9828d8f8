import { PctError, type VerifyInput } from '@pctkit/core';
import type { BodyLimits, GuardRequest } from '@pctkit/core/guard';
import { describeFaults, pickMembers, readUnsigned, shallowValue } from '@pctkit/core/internal';
import { requestSchema, type VerifyRequest } from './schema.ts';

/** A form or a no-cors fetch cannot send this type, and a preflight for it is never granted. */
const JSON_TYPE = /^application\/json\s*(?:;\s*charset\s*=\s*"?utf-?8"?\s*)?$/i;
/** The data's own limit, and one level for the request around it. */
const DEEPEST_REQUEST = 513;

export const invalidRequest = (...faults: string[]): PctError =>
  new PctError('body_invalid', faults.join(' '), { reasons: faults });

const FIELDS = Object.keys(requestSchema.shape);

/** A request's fields. Its `data_json` stays canonical bytes, since the token's signature has not verified yet. */
export type Asked = Omit<VerifyRequest, 'data_json'> & { data_json?: Uint8Array };

function fieldsIn(json: Uint8Array): Asked {
  const members = pickMembers(json, FIELDS);
  const entries = [...(members?.found ?? [])].map(([name, value]) => [name, shallowValue(value)]);
  if (members?.other !== undefined) entries.push([members.other, null]);
  const fields = members ? Object.fromEntries(entries) : shallowValue(json);
  const faults = describeFaults(requestSchema, fields, 'The request');
  if (faults.length > 0) throw invalidRequest(...faults);
  const asked = fields as VerifyRequest;
  return { ...asked, data_json: asked.data_json === null ? undefined : members?.found.get('data_json') };
}

export async function readRequest(request: GuardRequest, limits: BodyLimits): Promise<Asked> {
  if (!JSON_TYPE.test(request.contentType() ?? '')) {
    throw new PctError('body_unsupported', 'Send JSON in UTF-8, with Content-Type: application/json.');
  }
  return readUnsigned(request, await request.body(limits), fieldsIn, DEEPEST_REQUEST);
}

/** Padding may be left out, but where it is there it fills the last group of four. */
const hasBase64Length = (text: string): boolean =>
  text.endsWith('=') ? text.length % 4 === 0 : text.length % 4 !== 1;

function decodeBase64(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The data that came with the request, if any did. The verifier asks for base64 only after the signature. */
export function dataIn(request: Asked): Pick<VerifyInput, 'data' | 'format'> | undefined {
  const { data = null, data_json: json } = request;
  if (data !== null && json) throw invalidRequest('Send "data" or "data_json", not both.');
  if (data === null) return json && { data: json, format: 'application/json' };
  if (!hasBase64Length(data)) {
    throw invalidRequest('"data" must be base64, and its length is wrong. Is it cut short?');
  }
  return { data: () => decodeBase64(data) };
}
