// All that a program can rely on, as one line for each fact. A release records these lines.
import { program } from '../../dist/cli/program.js';
import { CHANNELS } from '../../dist/live/domain/protocol.js';
import { model } from '../../dist/model.js';

/** Each field of a schema, however deep, with its type and whether it is always there. */
function* fieldsOf(document, schema, path, required, within = []) {
  const name = (schema.$ref ?? schema.allOf?.[0].$ref)?.split('/').at(-1);
  if (within.includes(name)) return;
  const own = name ? { ...document.components.schemas[name], nullable: schema.nullable } : schema;
  const inner = name ? [...within, name] : within;
  yield { path, required, nullable: own.nullable, type: own.type ?? 'any', values: own.enum ?? [] };
  if (own.items) yield* fieldsOf(document, own.items, `${path}.[]`, false, inner);
  for (const [key, field] of Object.entries(own.properties ?? {}))
    yield* fieldsOf(document, field, `${path}.${key}`, own.required?.includes(key), inner);
}

function* routeFacts(document, { parameters = [], requestBody, responses, 'x-needs': permission }) {
  yield 'exists';
  yield `asks for ${permission}`;
  const body = requestBody?.content['application/json']?.schema;
  const taken = [
    ...parameters.flatMap(({ name, schema, required }) => [...fieldsOf(document, schema, name, required)]),
    ...(body ? fieldsOf(document, body, 'body', false) : []),
  ];
  for (const { path, required, nullable, type, values } of taken) {
    yield `takes ${path}`;
    for (const each of [type, ...values, ...(nullable ? [null] : [])]) yield `takes ${path} as ${each}`;
    if (required) yield `requires ${path}`;
  }
  const answer = responses[200]?.content?.['application/json']?.schema;
  for (const { path, required, nullable, type } of answer ? fieldsOf(document, answer, 'answer', true) : []) {
    yield `gives ${path} as ${type}`;
    if (required && !nullable) yield `always gives ${path}`;
  }
}

/** `document` is the server's OpenAPI document. */
export const surfaceOf = (document) => [
  ...Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) =>
      [...routeFacts(document, operation)].map((fact) => `${method.toUpperCase()} ${path} ${fact}`),
    ),
  ),
  ...Object.entries(CHANNELS).map(([channel, permission]) => `channel ${channel} asks for ${permission}`),
  ...program.commands.flatMap((command) =>
    ['exists', ...command.options.map(({ long }) => `takes ${long}`)].map(
      (fact) => `belfry ${command.name()} ${fact}`,
    ),
  ),
  ...model.definition.events.map(({ type }) => `event ${type} can be read`),
];

/** What a program written against the `released` lines would stumble over. */
export function breaksBetween(released, present) {
  const [was, is] = [new Set(released), new Set(present)];
  const isDemand = (line) => line.includes(' requires ');
  const concernsOldCalls = (line) => {
    const [route, path] = line.split(' requires ');
    return was.has(path.includes('.') ? `${route} takes ${path.replace(/\.[^.]+$/, '')}` : `${route} exists`);
  };
  return [
    ...released.filter((line) => !is.has(line) && !isDemand(line)).map((line) => `No longer: ${line}`),
    ...present
      .filter((line) => isDemand(line) && !was.has(line) && concernsOldCalls(line))
      .map((line) => `New: ${line}`),
  ];
}
