import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { verifiedHead } from '../note/checkpoint.ts';
import { readVerifierKey } from '../note/key.ts';
import { isConsistent, isIncluded } from './paths.ts';

const folder = process.env.PCTKIT_VECTORS;
const vectors = (name) => JSON.parse(readFileSync(`${folder}/log/${name}.json`, 'utf8'));
const bytes = (text) => Buffer.from(text ?? '', 'base64');

function expectStatedResults(cases, verifies) {
  expect(cases.filter(({ wantErr }) => !wantErr).length).toBeGreaterThan(4);
  const wrong = cases.filter((one) => verifies(one, (one.proof ?? []).map(bytes)) === one.wantErr);
  expect(wrong.map(({ name }) => name)).toEqual([]);
}

describe.skipIf(!folder)("transparency-dev's vectors", () => {
  it('of inclusion give their stated results', () => {
    expectStatedResults(vectors('inclusion'), ({ leafHash, leafIdx, treeSize, root }, path) =>
      isIncluded(bytes(leafHash), leafIdx, path, { size: treeSize, root: bytes(root) }),
    );
  });

  it('of consistency give their stated results', () => {
    expectStatedResults(vectors('consistency'), ({ size1, size2, root1, root2 }, path) =>
      isConsistent({ size: size1, root: bytes(root1) }, { size: size2, root: bytes(root2) }, path),
    );
  });

  it('of checkpoints verify, and fail at another size', async () => {
    const { verifier_key, checkpoints } = vectors('checkpoints');
    const key = await readVerifierKey(verifier_key);
    expect(checkpoints).toHaveLength(16);
    for (const [size, checkpoint] of checkpoints.entries()) {
      expect(await verifiedHead(checkpoint, key)).toMatchObject({ origin: 'example.com/log/testdata', size });
      await expect(verifiedHead(checkpoint.replace(`\n${size}\n`, '\n99\n'), key)).rejects.toMatchObject({
        code: 'signature_invalid',
      });
    }
  });
});
