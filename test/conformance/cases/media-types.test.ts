import { expect } from 'vitest';
import { allows, BYTES, blocks, expectAllowed, hashOf, jcs, RECORD, rule } from '../harness/index.ts';
import { ARGS, bundleOf, expectBlocked, mountDrs, sendWith } from './drs/chains.ts';

const NO_OTHER_TYPES = {
  unreachable: ({ framework }) =>
    framework === 'trpc' && 'tRPC refuses these media types before any procedure runs',
};

/** The very bytes that were signed as `data_format`, under each `Content-Type`. */
const sent = (body, data_format, ...types) =>
  types.map((type) => ({ claims: { data_hash: hashOf(body), data_format }, body, type }));

const field = (boundary, name, value) =>
  `--${boundary}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
const INNER = `${field('X', 'dose', 500)}--X--\r\n`;
const PARTS = `${field('real', 'dose', 5)}${field('real', 'note', `\r\n${INNER}`)}--real--\r\n`;
const MULTIPART = 'multipart/form-data';
const cut = (...parameters) => parameters.map((text) => `${MULTIPART}; ${text}`);
const FORMATS = [...cut('boundary=real'), MULTIPART, BYTES, undefined];

rule(
  'takes a multipart body under the boundary that it was made with',
  allows(
    ...FORMATS.flatMap((format) => sent(PARTS, format, ...cut('boundary=real', 'Boundary="real"'))),
    ...sent('--real--\r\n', MULTIPART, ...cut('boundary=real')),
  ),
);

rule(
  'refuses a boundary that would cut a body into other parts',
  blocks(
    'body_unsupported',
    ...FORMATS.flatMap((format) => sent(PARTS, format, ...cut('boundary=X', 'boundary=real; boundary=X'))),
    ...sent(
      PARTS,
      BYTES,
      MULTIPART,
      ...cut('boundary=re', "boundary=real; boundary*=utf-8''X", 'a="boundary=X"; boundary=real'),
    ),
    ...sent(INNER + PARTS, MULTIPART, ...cut('boundary=X')),
    ...sent(PARTS + INNER, MULTIPART, ...cut('boundary=X')),
    ...sent(PARTS, ...cut('boundary=real', 'boundary=real; start=note')),
  ),
);

const CSV = 'name\r\nJosé\r\n';
const LATIN = Buffer.from(CSV, 'latin1');
const FORM = 'application/x-www-form-urlencoded';
const DICOM = 'multipart/related; type=application/dicom; boundary=real';

rule(
  'takes bytes under any Content-Type that reads as the signed one',
  allows(
    ...sent(CSV, 'text/csv', 'text/csv', 'Text/CSV;charset="UTF8"', 'text/csv; header=present'),
    ...sent('name\r\nSam\r\n', 'text/csv', 'text/csv; charset=iso-8859-1'),
    ...sent(LATIN, 'text/csv; charset=latin1', 'text/csv; charset=ISO-8859-1'),
    ...sent('name=Sam%20Lee', FORM, `${FORM}; charset=iso-8859-1`),
    ...sent(Buffer.of(0xff, 0xfe, 0x90), 'audio/mpeg', 'audio/mpeg'),
    ...sent(`A preamble\r\n${PARTS}`, 'multipart/related', DICOM.replace(/type=([^;]+)/, 'type="$1"')),
    ...sent(jcs(RECORD), 'application/ld+json', 'application/ld+json', 'application/json'),
    ...[BYTES, undefined, 'a table', 'HL7/FHIR'].flatMap((format) =>
      sent(CSV, format, 'text/csv; charset=latin1', null),
    ),
  ),
  NO_OTHER_TYPES,
);

rule(
  'takes a media type as a parameter without its quotes, as DICOM clients send it',
  allows(...sent(`A preamble\r\n${PARTS}`, 'multipart/related', DICOM)),
  {
    unreachable: (target) =>
      NO_OTHER_TYPES.unreachable(target) ||
      (target.name === 'fastify5' && 'Fastify refuses this Content-Type before any handler runs'),
  },
);

rule(
  'refuses the signed bytes under a Content-Type that reads otherwise',
  blocks(
    'body_unsupported',
    ...sent(CSV, 'text/csv', 'text/csv; charset=iso-8859-1', 'text/plain', BYTES, null, 'text/csv; flag'),
    ...sent(CSV, 'text/csv; canon=rfc4180', 'text/csv; charset=iso-8859-1'),
    ...sent(CSV, 'text/csv; header=present', 'text/csv; header=absent'),
    ...sent(LATIN, 'text/csv; charset=latin1', 'text/csv', 'text/csv; charset=iso-8859-5'),
    ...sent(Buffer.from(`\ufeff${CSV}`, 'utf16le'), 'text/csv', 'text/csv'),
    ...sent('name=Jos%C3%A9', FORM, `${FORM}; charset=iso-8859-1`),
    ...sent(jcs(RECORD), 'application/json', null, 'application/x+json', 'application/json;;'),
    ...sent(jcs(RECORD), 'application/merge-patch+json', 'application/json-patch+json'),
  ),
  NO_OTHER_TYPES,
);

rule(
  'DRS takes arguments as application/json alone',
  async ({ mount }) => {
    const app = await mountDrs(mount);
    const bundle = await bundleOf();
    for (const type of [null, 'application/x+json', 'application/fhir+json', 'application/json; flag']) {
      await expectBlocked(await sendWith(app, bundle, { json: ARGS, type }), 'binding', 'binding_mismatch');
    }
    await expectAllowed(await sendWith(app, bundle, { json: ARGS, type: 'application/json; charset=UTF-8' }));
  },
  NO_OTHER_TYPES,
);

rule(
  'refuses an integer that would change, in any spelling',
  blocks(
    'body_invalid',
    ...['9007199254740993.0', '9.007199254740993e15', '90071992547409930E-1', '0.9007199254740993e+16'].map(
      (id) => ({ claims: { data_hash: hashOf('[9007199254740992]') }, body: `[${id}]`, says: /integer/ }),
    ),
  ),
);

rule(
  'takes an exact integer in any spelling, and rounds a fraction',
  allows({
    claims: { data_hash: hashOf('[9007199254740992,-1e+23,9007199254740992,0]') },
    body: '[9.0071992547409920e15,-100000000000000000000000.0,9007199254740992.5,1e-400]',
  }),
);

rule(
  'transforms JSON of any signed type, and leaves its numbers as they were written',
  async ({ mountPct }) => {
    const type = 'application/ld+json';
    const app = await mountPct({
      issuer: {},
      route: { refuseCategories: ['health'], transform: { cures: ['health'], redact: ['/name'] } },
    });
    const kept = String.raw`"note":"\"1.0\\","sum":1234567890123456.78,"values":[5.40,2,{"10":1E2,"9":-0}]`;
    const body = `{"name":1.50,${kept}}`;
    const { token } = await app.act('issue', { data: body, format: type });
    const { state } = await expectAllowed(await app.send({ token, body, type }), 'TRANSFORM');
    expect([Buffer.from(state.pct.data).toString(), state.pct.claims.data_format]).toEqual([
      `{${kept}}`,
      type,
    ]);
  },
  NO_OTHER_TYPES,
);
