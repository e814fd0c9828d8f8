import { concatBytes } from '@noble/hashes/utils.js';
import { encodeUtf8 } from '../../base/bytes/view.ts';
import { PctError } from '../../base/refusal/error.ts';
import { inSlices } from '../../base/time/slices.ts';
import type { GuardRequest } from '../../guard/contract.ts';
import { inputKeeper } from '../../guard/passes.ts';
import { ANY_JSON } from '../binding/format.ts';
import { mediaTypeCheck } from '../binding/media-type.ts';
import type { Transformed } from '../transform/transform.ts';
import { transformData } from '../verifier/cure.ts';
import type { Cure } from '../verifier/decision.ts';
import type { Verification } from '../verifier/verification.ts';
import { DEFAULT_HEADER, type RequirePctOptions } from './options.ts';
import type { RequestToken } from './token.ts';

function checkCanHide(request: GuardRequest): void {
  const name = inputKeeper(request);
  if (name === undefined) return;
  throw new PctError(
    'body_unavailable',
    `The earlier guard "${name}" gives the handler the data as it came, which "transform" cannot hide. Do not put both on one route.`,
  );
}

/** Changes the handler's input and, unless the route only reports, puts the result in the original's place. */
export async function transformInput(
  verification: Verification,
  request: GuardRequest,
  options: RequirePctOptions<never>,
  { enveloped }: RequestToken,
  cure: Cure,
): Promise<Transformed> {
  const { mode, header = DEFAULT_HEADER } = options;
  if (mode !== 'report') checkCanHide(request);
  const bytes = enveloped ?? (await request.input(options));
  // A form whose bytes happen to be JSON would be parsed into other fields than those changed here.
  await inSlices(mediaTypeCheck(bytes, request.contentType(), ANY_JSON));

  const transformed = await transformData(verification, cure, bytes);
  if (mode === 'report') return transformed;
  const { data, token } = transformed;
  if (enveloped)
    request.replaceInput(concatBytes(encodeUtf8('{"data":'), data, encodeUtf8(`,"pct":"${token}"}`)));
  else request.replaceInput(data, { [header]: token });
  return transformed;
}
