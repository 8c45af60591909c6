import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../helpers.js';
import { appOver, served } from './served.js';

async function operations() {
  const { openapi, paths } = (await served().get('/api/openapi.json')).json;
  expect(openapi).toBe('3.1.0');
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => ({ name: `${method.toUpperCase()} ${path}`, ...operation })),
  );
}

test('the description, the routes and the manual have the same operations', async () => {
  const described = (await operations()).map(({ name }) => name).sort();
  const routes = appOver(folderWith())
    .routes.filter(({ path }) => path.startsWith('/api/'))
    .map(({ method, path }) => `${method} ${path.replace(/:(\w+)({.*})?/g, '{$1}')}`);
  expect([...new Set(routes)].sort()).toEqual(described);
  const manual = [...readFileSync('docs/server.md', 'utf8').matchAll(/^\| `([A-Z]+ \/api\/[^`?]*)/gm)].map(
    (row) => row[1],
  );
  expect(manual.sort()).toEqual(described);
});

test('every operation declares the parameters in its path', async () => {
  for (const { name, parameters } of await operations()) {
    const declared = parameters
      .filter((parameter) => parameter.in === 'path')
      .map((parameter) => `{${parameter.name}}`);
    expect(declared).toEqual(name.match(/{\w+}/g) ?? []);
  }
});
