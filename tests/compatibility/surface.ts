import { readFileSync } from 'node:fs';

// How a build's public surface is observed. Each release's is frozen in its interface.json, in tests/fixtures.

/** Every field of a JSON value, as its path and type. */
export function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((member) => fieldsOf(member, `${path}[]`)))];
  if (value === null || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, member]) => fieldsOf(member, `${path}.${key}`));
}

/** A command's arguments and flags, from its help. A flag that takes a value ends in `=`. */
export function optionsIn(help) {
  const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)];
  const [usage] = /(?<=\[options\]).*/.exec(help);
  return [
    `arguments:${usage}`,
    ...flags.flatMap(([, short, long, value]) => [short ?? [], long + (value ? '=' : '')].flat()),
  ];
}

/** Each route with its operation's id, and each of its parameters and parts. */
export function routesIn(openapi) {
  return Object.entries(openapi.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { operationId, parameters = [], requestBody }]) => {
      const parts = Object.values(requestBody?.content ?? {}).flatMap(({ schema }) =>
        Object.keys(schema.properties ?? {}),
      );
      const names = [
        `#${operationId}`,
        ...parameters.map(({ name }) => `?${name}`),
        ...parts.map((name) => `:${name}`),
      ];
      return names.map((name) => `${method.toUpperCase()} ${path} ${name}`);
    }),
  );
}

/** Sends a frozen request. Its body is a file, a form of files, or JSON. */
export async function send(url, token, { path, file, form, json }) {
  const data = form && new FormData();
  for (const [part, name] of Object.entries(form ?? {})) data.set(part, new Blob([readFileSync(name)]));
  const body = data ?? (file ? readFileSync(file) : json && JSON.stringify(json));
  const response = await fetch(url + path, {
    method: body ? 'POST' : 'GET',
    body,
    headers: { authorization: `Bearer ${token}` },
  });
  const isJson = response.headers.get('content-type').startsWith('application/json');
  const fields = isJson
    ? fieldsOf(await response.json())
    : [...response.headers.keys()].filter((name) => /^(fxm|content)-/.test(name));
  return [`status ${response.status}`, ...fields];
}
