import fc from 'fast-check';
import Handlebars from 'handlebars';
import { expect, test } from 'vitest';
import { expandTemplate } from '../../src/template/expand.js';

const data = {
  name: 'A & <B>',
  zero: 0,
  yes: true,
  no: false,
  blank: '',
  nothing: null,
  none: [],
  sizes: [2.5, 0, 5],
  'Drawn by': 'KM',
  part: { name: 'Plate', zero: 7 },
  rows: [
    { name: 'one', sizes: [1, 2] },
    { name: 'two', sizes: [] },
  ],
};

const ours = (text) => expandTemplate(text, { data, variable: () => undefined, now: new Date(0), drawingName: '' });
const theirs = (text) => Handlebars.compile(text, { noEscape: true })(data);

test.each([
  '{{name}} {{{name}}} {{&name}} {{zero}} {{no}} [{{nothing}}] {{sizes}} {{sizes.length}} {{name.length}}',
  '{{[Drawn by]}} {{"Drawn by"}} {{part/name}} {{./name}} {{this.name}} {{rows.[1].name}}',
  '{{#if zero}}a{{else if none}}b{{else unless blank}}c{{else}}d{{/if}}',
  '{{#if zero includeZero=true}}a{{/if}} {{#unless zero includeZero=true}}b{{/unless}}',
  '{{#each part}}{{@index}}:{{@key}}={{this}}{{#unless @last}}, {{/unless}}{{/each}}',
  '{{#each rows as |row i|}}{{#each sizes}}{{i}}.{{@../index}}.{{@index}} {{row.name}} {{../../name}};{{else}}-{{/each}}{{/each}}',
  '{{#with part as |p|}}{{#if yes}}a{{else}}{{../name}} {{p.name}} {{@root.zero}}{{/if}}{{/with}}',
  '{{#with zero}}<{{this}}>{{/with}}{{#with none}}a{{else}}b{{/with}}',
  '{{lookup sizes 2}} {{lookup (lookup rows 0) "name"}} {{#each rows}}<{{lookup ../sizes @index}}>{{/each}}',
  '{{#rows}}{{name}}{{/rows}} {{#part}}{{name}}{{/part}} {{^none}}none{{/none}} {{#yes}}{{name}}{{/yes}}',
  'a {{~name~}} b {{! note }} {{!-- }} --}} \\{{name}} \\\\{{name}}',
  'Notes\r\n  {{#each rows}}\r\n  - {{name}}\r\n  {{/each}}\r\nEnd',
])('agrees with Handlebars on %j', (text) => {
  expect(ours(text)).toBe(theirs(text));
});

test('agrees with Handlebars on generated templates', () => {
  const path = fc.constantFrom(
    ...'name zero yes no blank none sizes part rows missing part.name this ../name ../sizes ../../zero'.split(' '),
    ...'@index @key @first @last @../index @root.rows @root.part item item.name'.split(' '),
  );
  const argument = fc.oneof({ weight: 5, arbitrary: path }, fc.constantFrom('(lookup @root.rows @index)', '0', '"x"'));
  const trim = fc.constantFrom('', '', '~');
  const text = fc.constantFrom('a', ' ', '\n', '\n  ', '\\{{b}}', '{{! c }}');
  // The brackets keep Handlebars from adding up neighbouring numbers, which it does when it escapes nothing.
  const print = fc
    .constantFrom('name', '../name', 'item.name', 'zero', '@index', '@key', '@last', '@../index', 'sizes.[0]', 'length')
    .map((name) => `{{#if ${name} includeZero=true}}<{{${name}}}>{{/if}}`);
  const { template } = fc.letrec((tie) => ({
    template: fc
      .array(fc.oneof({ maxDepth: 4, depthSize: 'large' }, text, print, tie('block'), tie('block')), { maxLength: 3 })
      .map((parts) => parts.join('')),
    block: fc
      .tuple(
        fc.constantFrom('if', 'unless', 'each', 'with'),
        argument,
        fc.boolean(),
        trim,
        trim,
        tie('template'),
        fc.option(tie('template')),
      )
      .map(([helper, subject, named, left, right, body, otherwise]) => {
        const alias = named && (helper === 'each' || helper === 'with') ? ' as |item|' : '';
        const rest = otherwise === null ? '' : `{{${right}else${left}}}${otherwise}`;
        return `{{${left}#${helper} ${subject}${alias}${right}}}${body}${rest}{{/${helper}${left}}}`;
      }),
  }));
  fc.assert(
    fc.property(template, (source) => {
      expect(ours(source)).toBe(theirs(source));
    }),
    { seed: 1, numRuns: 600 },
  );
});
