import { amongStrangers } from '../../base/time/lines.ts';
import { paced } from '../../guard/budget/unsigned.ts';
import type { GuardRequest } from '../../guard/contract.ts';
import { JSON_FORMAT } from '../binding/format.ts';
import type { Claims } from '../claims/types.ts';
import type { VerifierInternals } from '../verifier/internals.ts';
import type { RequirePctOptions } from './options.ts';
import type { RequestToken } from './token.ts';

/**
 * Reads a request's data, and resolves to it if it is what `claims` were signed for.
 *
 * @throws PctError, unless the binding holds
 */
export async function bindBody(
  verifier: VerifierInternals,
  request: GuardRequest,
  options: RequirePctOptions<never>,
  { enveloped, work }: RequestToken,
  claims: Claims,
): Promise<Uint8Array> {
  const body = enveloped ?? (await request.body(options));
  let binding = work?.binding;
  if (binding?.body !== body) {
    const format = enveloped ? JSON_FORMAT : request.contentType();
    const bind = (): Promise<void> => verifier.bind(claims, { content: body, format, isHttp: true });
    // Anyone can name a token that a look-up will find, so until it is bound the body is a stranger's.
    const isStrangers = typeof options.token === 'function';
    binding = {
      body,
      outcome: isStrangers ? paced(request, () => amongStrangers(body.length, bind)) : bind(),
    };
    if (work) work.binding = binding;
  }
  await binding.outcome;
  return body;
}
