import { formatOfBody, parseFormat } from './format.ts';

/**
 * The `data_format` for an HTTP body whose claims may state one. A stated format cannot know the body's own
 * boundary or charset, without which the receiver would refuse it, so those are added.
 */
export function formatToSign(
  bytes: Uint8Array,
  contentType: string | null | undefined,
  stated: string | undefined,
): string {
  const own = formatOfBody(bytes, contentType);
  if (!stated || bytes.length === 0) return own;
  const [sent, wanted] = [parseFormat(own), parseFormat(stated)];
  if (sent.type !== wanted.type) return stated;
  const missing = ['charset', 'boundary'].filter((name) => sent.parameters[name] && !wanted.parameters[name]);
  return [stated, ...missing.map((name) => `${name}="${sent.parameters[name]}"`)].join('; ');
}
