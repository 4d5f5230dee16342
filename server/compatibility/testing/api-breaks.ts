/** What a program written against one OpenAPI document would miss in a later one, a sentence each. */
export function breaksBetween(released: any, current: any): string[] {
  return Object.entries<any>(released.paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).flatMap(([method, was]) => {
      const is = current.paths[path]?.[method];
      if (!is) return [`${method} ${path} is gone`];
      const [before, after] = [partsOf(released, was), partsOf(current, is)];
      return Object.keys(before).flatMap((part) =>
        compare(`${method} ${path} ${part}`, before[part], after[part], part !== 'answer'),
      );
    }),
  );
}

function partsOf(document: any, { parameters, requestBody, responses }: any) {
  const json = (message) => inlined(document, message?.content?.['application/json']?.schema ?? {});
  const [status] = Object.keys(responses);
  return {
    status: { enum: [status] },
    query: {
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, inlined(document, schema)])),
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
    },
    body: json(requestBody),
    answer: json(responses[status]),
  };
}

function inlined(document: any, schema: any) {
  return JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.$ref ? inlined(document, document.components.schemas[value.$ref.split('/').at(-1)]) : value,
  );
}

function compare(place: string, was: any, is: any, isRequest: boolean): string[] {
  if (!is) return [`${place} is gone`];
  if (was.anyOf) return was.anyOf.flatMap((form, at) => compare(place, form, is.anyOf?.[at], isRequest));
  if (String(was.type) !== String(is.type)) return [`${place} is no longer ${was.type}`];
  const lacking = (all = [], among = []) => all.filter((name) => !among.includes(name));
  return [
    ...lacking(was.enum, is.enum).map((value) => `${place} can no longer be ${value}`),
    ...(isRequest
      ? lacking(is.required, was.required).map((name) => `${place}.${name} is now required`)
      : lacking(was.required, is.required).map((name) => `${place}.${name} may now be missing`)),
    ...(was.items ? compare(`${place}[]`, was.items, is.items, isRequest) : []),
    ...Object.entries(was.properties ?? {}).flatMap(([name, field]) =>
      compare(`${place}.${name}`, field, is.properties?.[name], isRequest),
    ),
  ];
}
