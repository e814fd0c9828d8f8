import { deflateSync } from 'node:zlib';
import {
  CLINIC,
  expectAllowed,
  expectRefusal,
  jwksOf,
  keys,
  mint,
  NOW,
  RECORD,
  rule,
  signTexts,
} from '../harness/index.ts';

/** Entries 0 to 3, each with its index as its value. */
const STATUS_LIST = { bits: 2, lst: deflateSync(Uint8Array.of(0b11_10_01_00)).toString('base64url') };
const HEADER = JSON.stringify({ alg: 'RS256', kid: keys.clinic.kid, typ: 'statuslist+jwt' });

rule(
  "answers as the issuer's status list says, and with 503 when that is down",
  async ({ mountPct, serve }) => {
    const { origin } = new URL(
      await serve(({ url }, res) => {
        if (url !== '/status/up') return res.writeHead(502).end();
        res.end(
          signTexts(HEADER, JSON.stringify({ sub: origin + url, iat: NOW, status_list: STATUS_LIST }), {}),
        );
      }),
    );
    const statusUrl = `${origin}/status/`;
    const app = await mountPct({
      verifier: { timeoutMs: 60_000, issuers: { [CLINIC]: { jwks: jwksOf(keys.clinic), statusUrl } } },
    });
    const send = (idx, list = 'up') =>
      app.send({ token: mint({ status: { status_list: { idx, uri: statusUrl + list } } }), json: RECORD });

    await expectAllowed(await send(0));
    await expectRefusal(await send(1), 401, 'token_withdrawn');
    await expectRefusal(await send(2), 401, 'token_suspended');
    await expectRefusal(await send(3), 401, 'token_deprecated');
    await expectRefusal(await send(0, 'down'), 503, 'status_unavailable');
  },
);
