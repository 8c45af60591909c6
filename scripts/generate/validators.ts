import { Ajv2020 } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { mapSchema, readSchema } from './schemas.js';

/** Ajv's code for one schema. It runs without Ajv, and without `eval`. */
export function validatorModule(name: string): string {
  const ajv = new Ajv2020({
    code: { source: true, esm: true },
    allErrors: true,
    verbose: true,
    messages: false,
    discriminator: true,
    strict: false,
    strictNumbers: true,
    // Counting code points would need a helper from Ajv at run time.
    unicode: false,
    logger: false,
  });
  const schema = mapSchema(readSchema(name), ({ description: _prose, ...rest }) => {
    if (!rest.discriminator) return rest;
    const kinds = (rest.oneOf as { $ref: string }[]).map(({ $ref }) => $ref.split('/').at(-1) ?? '');
    const types = kinds.map((kind) => readSchema(name).$defs?.[kind]?.properties?.type?.const);
    return { ...rest, 'x-types': types };
  });
  return `// @ts-nocheck\n${standalone.default(ajv, ajv.compile(schema))}\n`;
}
