import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandTemplate, isTemplate, TemplateError } from '../../src/template/expand.js';

const variables = new Map(
  Object.entries({
    DWGPREFIX: 'P-',
    H: 3.5,
    ZERO: 0,
    OFF: false,
    Größe: 'A3',
    NOTES: ['Deburr', 'Paint'],
    STAMP: '{{drawing.name}} $year',
    FIRST: '$getvar(SECOND)',
    SECOND: 'a $getvar(FIRST)',
    BROKEN: '{{oops}}',
    'text.height': 5,
    dim: 'hidden',
    year: 'hidden',
    title: 'hidden',
  }),
);

function expand(text, changes = {}) {
  return expandTemplate(text, {
    variable: (name) => variables.get(name),
    data: {
      title: '<A & B>',
      drawing: { name: 'Bracket' },
      price: '$H {{H}}',
      ten: [...Array(10).keys()],
      act: () => 1,
    },
    now: new Date('2024-03-04T23:06:00-02:00'),
    drawingName: 'B-100',
    ...changes,
  });
}

test.each([
  ['PLO: $year-$mm-$day $hour:$min $getvar(DWGPREFIX)$dwgname', 'PLO: 2024-03-05 01:06 P-B-100'],
  ['$H $ZERO $OFF $Größe $NOTES $getvar( H )', '3.5 0 false A3 Deburr,Paint 3.5'],
  ['$$H costs $$5, $${{H}}, ${{H}}', '$H costs $5, $3.5, $3.5'],
  ['$dim <> $5 $unknown $minimum $getvar $constructor $', '$dim <> $5 $unknown $minimum $getvar $constructor $'],
  ['$getvar(STAMP), $getvar(STAMP)', 'Bracket 2024, Bracket 2024'],
  ['$STAMP|{{STAMP}}|{{price}}', '{{drawing.name}} $year|{{drawing.name}} $year|$H {{H}}'],
  ['{{title}}', '<A & B>'],
  ['{{H}}{{H}} {{text.height}} {{NOTES.[1]}} {{lookup this "H"}}', '3.53.5 5 Paint 3.5'],
  [
    '{{#each NOTES}}{{this}} {{H}} {{../H}} $getvar(STAMP);{{/each}}',
    'Deburr 3.5 3.5 Bracket 2024;Paint 3.5 3.5 Bracket 2024;',
  ],
  ['{{#if MISSING.field}}$getvar(MISSING){{else}}none{{/if}}', 'none'],
  ['{{! $getvar(MISSING) }}\\{{H}}', '{{H}}'],
])('%s gives %s', (text, expected) => {
  expect(expand(text)).toBe(expected);
});

test('$NAME is the thing titled, else the variable, else the drawing', () => {
  expect(expand('$NAME - $NAME', { name: 'A', variable: () => 'V' })).toBe('A - A');
  expect(expand('$NAME', { variable: () => 'V' })).toBe('V');
  expect(expand('$NAME')).toBe('B-100');
});

test.each([
  ['{{drawing.nmae}}', 'unknown name drawing.nmae'],
  ['{{lookup NOTES 2}}', 'unknown name lookup NOTES 2'],
  ['{{constructor}}', 'unknown name constructor'],
  ['{{drawing.__proto__}}', 'unknown name drawing.__proto__'],
  ['{{lookup title "constructor"}}', 'unknown name'],
  ['{{drawing}}', 'drawing is not a text or a number'],
  ['{{act}}', 'act is not a text or a number'],
  ['{{#eahc NOTES}}{{/eahc}}', 'unknown helper eahc'],
  ['{{if H}}', 'if opens a block'],
  ['{{#if}}{{/if}}', 'if takes one argument, not 0'],
  ['{{#each NOTES by=2}}{{/each}}', 'each has no option by'],
  ['{{> header}}', 'no partials'],
  ['{{#if H}}{{/each}}', '{{#if}} is closed by {{/each}}'],
  ['one\n{{H', 'cannot be read on line 2'],
  ['$getvar(MISSING)', '$getvar(MISSING) names an unknown variable'],
  ['$getvar(H', 'needs a name in brackets'],
  ['$getvar(FIRST)', 'FIRST → SECOND → FIRST'],
  ['$getvar(BROKEN)', 'unknown name oops (in the variable BROKEN)'],
])('%s is refused: %s', (text, message) => {
  expect(() => expand(text)).toThrow(TemplateError);
  expect(() => expand(text)).toThrow(message);
});

test('an invalid clock is refused', () => {
  expect(() => expand('$day', { now: new Date(NaN) })).toThrow('$day needs a valid date');
});

test('length, nesting, steps and output are limited', () => {
  const loops = (count, body) => '{{#each @root.ten}}'.repeat(count) + body + '{{/each}}'.repeat(count);
  expect(() => expand('{{H}}'.repeat(4001))).toThrow('longer than 20000');
  expect(() => expand('{{#if H}}'.repeat(60) + '{{/if}}'.repeat(60))).toThrow('nested deeper than 50');
  expect(() => expand(`{{a ${'(a '.repeat(4900)}${')'.repeat(4900)}}}`)).toThrow('more than 300 blocks');
  expect(() => expand(loops(9, ''))).toThrow('more than 100000 steps');
  expect(() => expand(loops(3, 'x'.repeat(101)))).toThrow('more than 100000 characters');
  expect(() => expand('$getvar(V)', { variable: (name) => `$getvar(${name}V)` })).toThrow('nested deeper than 50');
  const doubling = (name) => (name.length > 40 ? '' : `$getvar(${name}V)`.repeat(2));
  expect(() => expand('$getvar(V)', { variable: doubling })).toThrow('more than 100000 steps');
});

test('isTemplate sees every form', () => {
  expect(['{{a}}', '\\{{', '$$', '$H', '$dimension', '$dim $day', '$Ö'].filter((text) => !isTemplate(text))).toEqual(
    [],
  );
  expect(['', 'M8 <>', '$dim TYP', '$5', '{a}', 'US$'].filter(isTemplate)).toEqual([]);
});

test('any run of tokens gives a text or a TemplateError', () => {
  const token = fc.constantFrom(
    ...'{{ }} {{# {{/ {{^ else if each lookup H NOTES ../ . @ ( ) ~ \\ " $ $getvar('.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
      let outcome;
      try {
        outcome = expand(tokens.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(TemplateError);
        outcome = error.message;
      }
      expect(outcome).not.toMatch(/undefined|\[object|\n/);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a browser bundle is small and makes no code from strings', () => {
  const options = { entryPoints: ['src/template/expand.ts'], bundle: true, minify: true, write: false };
  const code = buildSync({ ...options, platform: 'browser', format: 'esm' }).outputFiles[0].text;
  expect(code).not.toMatch(/\b(Function|eval)\s*[(.]/);
  expect(code.length).toBeLessThan(50_000);
});
