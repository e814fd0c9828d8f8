/** One of each way to bind data, each spelt otherwise than its canonical form where it has one. */
export const PAYLOADS = {
  json: { data: '{ "b": [1.50, 1e3, "\\u00e9"], "a": null }', format: 'application/json' },
  fhir: { data: '{"resourceType": "Patient"}', format: 'application/fhir+json' },
  csv: { data: 'name,"dose"\n"José, R",5\n', format: 'text/csv; canon=rfc4180' },
  semicolons: { data: 'name;dose\nJosé;5,4\n', format: 'text/csv; canon=rfc4180' },
  ndjson: { data: '{"b":1, "a":2}\r\n[ 3 ]', format: 'application/x-ndjson; canon=jcs-lines' },
  text: { data: 'José\n', format: 'text/plain; charset=utf-8' },
  form: {
    data: '--edge\r\nContent-Disposition: form-data; name="dose"\r\n\r\n5\r\n--edge--\r\n',
    format: 'multipart/form-data; boundary=edge',
  },
  bytes: { data: 'test', claims: { hash_algorithm: 'sha-512' } },
  merkle: { data: 'abcdefghij', format: 'text/plain', merkle: { chunkSize: 4 } },
};

export const PSEUDONYMISE = {
  json: { nhs: '943 476 5919', visit: { id: 17 } },
  refuseCategories: ['personal'],
  transform: { cures: ['personal'], pseudonymise: ['/nhs', '/visit'], secret: 'p'.repeat(32) },
};
