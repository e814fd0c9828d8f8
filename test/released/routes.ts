import { enforcementHandler } from '@pctkit/cli';
import { createTestKit } from '@pctkit/core/testing';
import * as z from 'zod';
import { configSchema } from '../../packages/cli/src/config/schema.ts';

function* schemaFacts(path, schema) {
  if (schema.type) yield `${path} is ${schema.type === 'object' ? 'an object' : schema.type}`;
  for (const value of schema.enum ?? []) yield `${path} takes ${value}`;
  for (const name of schema.required ?? []) yield `${path}.${name} is required`;
  for (const choice of schema.anyOf ?? []) yield* schemaFacts(path, choice);
  const members = { ...schema.properties, '*': schema.items || schema.additionalProperties || undefined };
  for (const [name, member] of Object.entries(members)) {
    if (!member) continue;
    yield `${path}.${name} is known`;
    yield* schemaFacts(`${path}.${name}`, member);
  }
}

/** The enforcement API as it describes itself, and its config file, in the form of the types' facts. */
export async function routeSurface() {
  const handler = enforcementHandler({
    verifier: (await createTestKit()).verifier,
    callerIsAuthenticated: true,
  });
  const { paths, components } = await (await handler(new Request('http://localhost/openapi.json'))).json();
  const answers = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { responses }]) =>
      Object.keys(responses).map((status) => `${method} ${path} answers ${status}`),
    ),
  );
  const schemas = Object.entries({ ...components.schemas, Config: z.toJSONSchema(configSchema) });
  return [...answers, ...schemas.flatMap(([name, schema]) => [...schemaFacts(`api ${name}`, schema)])].sort();
}
