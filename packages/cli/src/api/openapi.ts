import * as z from 'zod/mini';
import { healthSchema, problemSchema, requestSchema, responseSchema } from './schema.ts';

const SCHEMAS = {
  VerifyRequest: requestSchema,
  VerifyResponse: responseSchema,
  Problem: problemSchema,
  Health: healthSchema,
};

const content = (name: keyof typeof SCHEMAS, type = 'application/json'): object => ({
  [type]: { schema: { $ref: `#/components/schemas/${name}` } },
});

const problem = (description: string): object => ({
  description,
  content: content('Problem', 'application/problem+json'),
});

function jsonSchema(schema: z.ZodMiniType): object {
  // As input, a plain object stays open, so that a generated client survives a new response field.
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io: 'input' });
  return rest;
}

/** The OpenAPI 3.1 document, made from the schemas that check each request. */
export function openApiDocument(needsToken: boolean): object {
  return {
    openapi: '3.1.0',
    info: { title: 'PCT Enforcement API', version: '1' },
    // Relative to this document, so that it holds wherever the handler is mounted.
    servers: [{ url: '.' }],
    paths: {
      '/v1/verify': {
        post: {
          operationId: 'verify',
          summary: 'Decide whether a token allows a use of its data, and record the decision',
          security: needsToken ? [{ bearer: [] }] : [],
          requestBody: { required: true, content: content('VerifyRequest') },
          responses: {
            200: {
              description: 'The recorded decision, which may be BLOCK.',
              content: content('VerifyResponse'),
            },
            400: problem('The request is not well formed.'),
            401: problem('The bearer token is missing or wrong.'),
            403: problem('No bearer token is set, and the caller is not a program on this machine.'),
            408: problem('The body did not arrive in time.'),
            413: problem('The body is too large.'),
            415: problem('The body is not JSON in UTF-8.'),
            500: problem('The service failed, or a body parser ran before it.'),
            503: problem(
              'The audit store, a key server or a look-up is unavailable, or the server is busy. Try again.',
            ),
          },
        },
      },
      '/health': {
        get: {
          operationId: 'health',
          summary: 'Whether the service is up and its audit store answers',
          security: [],
          responses: {
            200: { description: 'It is ready.', content: content('Health') },
            503: problem('It cannot decide now.'),
          },
        },
      },
    },
    components: {
      schemas: Object.fromEntries(
        Object.entries(SCHEMAS).map(([name, schema]) => [name, jsonSchema(schema)]),
      ),
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    },
  };
}
