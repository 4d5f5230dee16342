import { z } from 'zod';
import { problemSchema } from '../contract/problem.js';
import { SESSION_COOKIE } from '../features/users/index.js';
import { isIdParam, type Route, statusOf } from '../routing/route.js';
import { VERSION } from '../routing/version.js';

type JsonSchema = z.core.JSONSchema.JSONSchema;
type Json = Record<string, unknown>;

const FILE = { schema: { type: 'string', format: 'binary' } };
const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A repeat with the same key and body gives the first answer, and records nothing more.',
  schema: { type: 'string', maxLength: 255 },
};
const CHANGE_ID = {
  description: 'The change that this made, for `/api/changes/{id}/undo`.',
  schema: { type: 'integer' },
};

/** The OpenAPI 3.1 document, made from the schemas that validate the requests. */
export function describeApi(sections: Readonly<Record<string, readonly Route[]>>): Json {
  const schemas = new SchemaCollection();
  const paths: Record<string, Json> = {};
  for (const [tag, routes] of Object.entries(sections)) {
    for (const route of routes) {
      const path = `/api${route.path.replace(/:(\w+)/g, '{$1}')}`;
      paths[path] = { ...paths[path], [route.method]: { tags: [tag], ...describeRoute(route, schemas) } };
    }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'cash',
      version: VERSION,
      description: 'Money is an integer in minor units. A date is YYYY-MM-DD.',
    },
    paths,
    security: [{ token: [] }, { session: [] }],
    components: {
      schemas: schemas.named,
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
      },
    },
  };
}

function describeRoute(route: Route, schemas: SchemaCollection): Json {
  // Users, sessions and tokens are no part of the book, so they have neither history nor idempotency keys.
  const writes = route.method !== 'get' && !route.isReadOnly && !route.isPublic && !route.needsSession;
  const json = (schema: z.ZodType, io: 'input' | 'output'): Json => ({
    'application/json': { schema: schemas.add(schema, io) },
  });
  const request = route.takesFile
    ? { 'application/octet-stream': FILE }
    : route.body && json(route.body, 'input');
  const files = Object.fromEntries((route.givesFile ?? []).map((type) => [type, FILE]));
  const answer = { ...files, ...(route.answer && json(route.answer, 'output')) };
  return {
    operationId: route.method + route.path.replace(/\W+(\w)/g, (_, initial: string) => initial.toUpperCase()),
    summary: route.summary,
    ...(route.isPublic && { security: [] }),
    ...(route.needsSession && { security: [{ session: [] }] }),
    parameters: [
      ...describeParameters(route, schemas),
      ...(writes && route.method === 'post' ? [IDEMPOTENCY_KEY] : []),
    ],
    ...(request && { requestBody: { required: true, content: request } }),
    responses: {
      [statusOf(route)]: {
        description: 'Done',
        ...(writes && { headers: { 'Cash-Change-Id': CHANGE_ID } }),
        ...(Object.keys(answer).length > 0 && { content: answer }),
      },
      default: {
        description: 'Refused; nothing was changed',
        content: { 'application/problem+json': { schema: schemas.add(problemSchema, 'output') } },
      },
    },
  };
}

function describeParameters({ path, query }: Route, schemas: SchemaCollection): Json[] {
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, name = '']) => {
    return { name, in: 'path', required: true, schema: { type: isIdParam(name) ? 'integer' : 'string' } };
  });
  // The output schema has each parameter's parsed type, which says more than "string". Only the input schema
  // says which parameters are required.
  const { properties = {} } = query ? schemas.add(query, 'output') : {};
  const { required = [] } = query ? schemas.add(query, 'input') : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => {
    return { name, in: 'query', required: required.includes(name), explode: false, schema };
  });
  return [...inPath, ...inQuery];
}

/** Moves the schemas that have a name to the document's components. */
class SchemaCollection {
  readonly named: Record<string, JsonSchema> = {};

  add(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
    const converted = z.toJSONSchema(z.object({ root: schema }), {
      io,
      unrepresentable: 'any',
      override({ jsonSchema }) {
        // Later versions may add fields to an answer.
        if (io === 'output' && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      },
    });
    const { properties, $defs } = JSON.parse(
      JSON.stringify(converted).replaceAll('#/$defs/', '#/components/schemas/'),
    ) as JsonSchema;
    // A schema that is used in both requests and answers is described by its request form,
    // which is stricter.
    Object.assign(this.named, io === 'input' ? $defs : { ...$defs, ...this.named });
    return properties?.root as JsonSchema;
  }
}
