import { Option } from '@commander-js/extra-typings';
import { generateKey, type KeyInput, type KeyRegistry, type RegistryEntry } from '@pctkit/core';
import { blaming, UsageError } from '../../command/failure.ts';
import { readKeyText } from '../../keys/file.ts';

interface NextKeyOptions {
  import?: string;
  bits?: string;
}

export const importOption = (): Option<'--import <file>'> =>
  new Option('--import <file>', 'use this RSA key, a PEM or JWK, instead of making one');

export const bitsOption = (): Option<'--bits <size>'> =>
  new Option('--bits <size>', 'the size of the new RSA key: 2048 (default), 3072 or 4096').conflicts(
    'import',
  );

/** Makes or reads the key, which is slow, and gives the quick step that puts it in a registry. */
export async function nextKey(
  options: NextKeyOptions,
): Promise<(registry: KeyRegistry) => Promise<RegistryEntry>> {
  const modulusLength = ([2048, 3072, 4096] as const).find((size) => `${size}` === (options.bits ?? '2048'));
  if (!modulusLength) throw new UsageError('--bits must be 2048, 3072 or 4096.');
  const key: KeyInput =
    options.import === undefined ? await generateKey({ modulusLength }) : await readKeyText(options.import);
  return (registry) => blaming(options.import ?? 'The new key', () => registry.rotate(key));
}
