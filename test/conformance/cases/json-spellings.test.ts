import { expect } from 'vitest';
import { expectAllowed, expectRefusal, jcs, mint, mintFor, RECORD, rule } from '../harness/index.ts';

const CLEAN = '{"dose":1,"name":"Chloé","rest":0}';
const AS_JSON = { data_format: 'application/json' };

rule('gives every spelling of a JSON value one hash', async ({ mountPct }) => {
  const app = await mountPct({ parser: 'none' });
  for (const body of [
    CLEAN,
    `\ufeff${CLEAN}`,
    '{\r\n\t"dose": 1,\r\n    "name": "Chloé",\r\n\t"rest": 0\r\n}\r\n',
    '{"rest":0,"name":"Chloé","dose":1}',
    '{"dose":1,"n\\u0061me":"Chlo\\u00E9","rest":0}',
    '{"dose":1.0,"name":"Chloé","rest":-0}',
    '{"dose":10e-1,"name":"Chloé","rest":0.0e5}',
  ]) {
    await expectAllowed(await app.send({ token: mintFor(CLEAN), body }));
  }
  const decomposed = CLEAN.normalize('NFD');
  await expectRefusal(
    await app.send({ token: mintFor(CLEAN), body: decomposed }),
    403,
    'data_integrity_failure',
  );
});

rule('hashes every key as plain data, in UTF-16 order', async ({ mountPct }) => {
  const app = await mountPct({ parser: 'none' });
  const members = ['"10":1', '"9":2', '"__proto__":{"a":3}', '"toJSON":4', '"😀":5', '"\uffff":6'];
  const token = mintFor(`{${members.join(',')}}`);
  const send = (sent) => app.send({ token, body: `{${sent.toReversed().join(',')}}` });
  await expectAllowed(await send(members));
  for (const dropped of members) {
    const reply = await send(members.filter((member) => member !== dropped));
    await expectRefusal(reply, 403, 'data_integrity_failure');
  }
});

rule('refuses JSON that two readers could read differently', async ({ mountPct }) => {
  const app = await mountPct();
  for (const [body, lookalike, reason] of [
    ['{"a":1,"a":2}', '{"a":2}', /duplicate/i],
    ['{"a":1,"\\u0061":2}', '{"a":2}', /duplicate/i],
    ['["\\ud800"]', '["\ufffd"]', /surrogate/i],
    [Buffer.from('["\xff"]', 'latin1'), '["\ufffd"]', /UTF-8/],
    ['[1e999]', '[null]', /number/i],
    ['[9007199254740993]', '[9007199254740992]', /integer/i],
    ['{"a":1} {"a":2}', '{"a":1}', /JSON/],
  ]) {
    const reply = await app.send({ token: mintFor(lookalike), body });
    await expectRefusal(reply, 400, 'body_invalid');
    expect(reply.problem.decision_reasons[0]).toMatch(reason);
  }
});

/** tRPC answers a type of its own choosing with 415, before any procedure is looked up. */
const isTrpc = (target) => target.framework === 'trpc';

rule('takes every spelling of a JSON media type as JSON', async ({ mountPct, target }) => {
  const app = await mountPct({ parser: 'none' });
  const types = ['Application/JSON; charset="UTF8"', 'application/json;charset=utf-8'];
  for (const type of isTrpc(target) ? types : [...types, 'application/fhir+json; fhirVersion=4.0']) {
    for (const token of [mint(), mint(AS_JSON)])
      await expectAllowed(await app.send({ token, json: RECORD, type }));
  }
});

rule('gives the parser JSON whose Content-Type ends in a semicolon', async ({ mountPct }) => {
  const app = await mountPct();
  for (const type of ['application/json;', 'application/json; charset=utf-8;']) {
    const { input } = await expectAllowed(await app.send({ token: mint(AS_JSON), json: RECORD, type }));
    expect(input).toEqual(RECORD);
  }
});

rule('refuses JSON sent as another media type, though its bytes are bound', async ({ mountPct, target }) => {
  const app = await mountPct();
  const others = ['text/plain', 'application/x-www-form-urlencoded', 'application/json, text/plain'];
  for (const type of ['application/octet-stream', ...(isTrpc(target) ? [] : others)]) {
    await expectRefusal(
      await app.send({ token: mint(AS_JSON), body: jcs(RECORD), type }),
      415,
      'body_unsupported',
    );
  }
});

rule('refuses a charset that would decode differently, and names it', async ({ mountPct }) => {
  const app = await mountPct();
  const utf16 = Buffer.from(`\ufeff${jcs(RECORD)}`, 'utf16le');
  for (const [type, body, name] of [
    ['application/json; charset=iso-8859-1', jcs(RECORD), /iso-8859-1/],
    ['application/json; charset=utf-7', jcs(RECORD), /utf-7/],
    ['application/json; charset=utf-16', utf16, /utf-16/],
    ['application/json', utf16, /utf-16/],
    ['application/json; charset=utf-8; charset=utf-16le', jcs(RECORD), /one charset/],
  ]) {
    const reply = await app.send({ token: mint(), body, type });
    await expectRefusal(reply, 415, 'body_unsupported');
    expect(reply.problem.decision_reasons[0]).toMatch(name);
  }
});
