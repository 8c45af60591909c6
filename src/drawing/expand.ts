import { parseQuantity } from '../expression/literal.js';
import { describeValue, isQuantity, kindOf, type Value } from '../expression/quantity.js';
import { DRAWING_FIELDS } from '../generated/drawing-fields.js';
import { pointerTo } from '../input/diagnostic.js';
import { isRecord } from '../input/json.js';
import { fieldName, type Problems, type Source } from '../input/problems.js';
import type { Scope } from '../standard/scope.js';
import { isFormula } from '../standard/value-rule.js';
import type { TemplateError } from '../template/context.js';
import { isTemplate } from '../template/is-template.js';

interface FieldTree {
  /** `template`, or the unit of a number: `drawing`, `mm`, `deg`, `none`, or `measure` for that of the dimension's value. */
  kind?: string;
  readonly fields: Map<string, FieldTree>;
}

function treeOf(entries: readonly (readonly [string, string])[]): FieldTree {
  const root: FieldTree = { fields: new Map() };
  for (const [path, kind] of entries) {
    let node = root;
    for (const key of path.split('/').slice(1))
      node = node.fields.get(key) ?? (node.fields.set(key, { fields: new Map() }).get(key) as FieldTree);
    node.kind = kind;
  }
  return root;
}

const ALL_FIELDS = treeOf(DRAWING_FIELDS);
const TEXT_FIELDS = treeOf(DRAWING_FIELDS.filter(([, kind]) => kind === 'template'));

export interface Expansion {
  readonly source: Source;
  readonly problems: Problems;
  readonly variables: Scope;

  readonly template: (text: string) => string;
  readonly millimetresPerUnit: number;
  /** Gains the pointers of the fields that could not be worked out. */
  readonly failed: Set<string>;
}

function numberIn(value: Value, unit: string, { millimetresPerUnit }: Expansion): number | undefined {
  if (!isQuantity(value)) return undefined;
  const kind = kindOf(value);
  if (kind === 'length' && unit === 'drawing') return Number((value.value / millimetresPerUnit).toPrecision(15));
  return kind === 'number' || (kind === 'length' && unit === 'mm') || (kind === 'angle' && unit === 'deg')
    ? value.value
    : undefined;
}

const WANTED: Record<string, string> = {
  drawing: 'a length',
  mm: 'a length',
  deg: 'an angle',
  none: 'a number with no unit',
};

function expandString(text: string, kind: string, pointer: string, expansion: Expansion): unknown {
  const { source, problems, variables, template, failed } = expansion;
  const [place, name] = [{ source, pointer }, fieldName(pointer)];
  if (kind === 'template') {
    try {
      return template(text);
    } catch (error) {
      // By name, because the template engine may have come in a bundle of its own.
      const { name: kindOfError, message, hint } = error as TemplateError;
      if (kindOfError !== 'TemplateError') throw error;
      problems.error(place, 'template', `the template of ${name} fails: ${message}`, hint);
      return text;
    }
  }
  // On an angle, 10' is minutes and not feet.
  const literal = kind === 'deg' ? text.replace(/^\s*[+\-−]?(?=[\d.,]+\s*['′"″])/, (sign) => `${sign}0°`) : text;
  const value = isFormula(text) ? variables.evaluate(text, name, place) : parseQuantity(literal);
  if (value === undefined && !isFormula(text)) return text;
  const number = value === undefined ? undefined : numberIn(value, kind, expansion);
  if (number !== undefined) return number;
  if (typeof value === 'string' && pointer.endsWith('/direction')) return value;
  if (value !== undefined)
    problems.error(place, 'invalid-value', `${name} must be ${WANTED[kind]}, not ${describeValue(value)}`);
  failed.add(pointer);
  return text;
}

/** A copy of a drawing with its formulas, units and templates worked out. What does not change is shared, not copied. */
export function expandDrawing(drawing: unknown, expansion: Expansion, textsOnly: boolean): unknown {
  const keys: (string | number)[] = [];
  const step = (key: string | number, value: unknown, tree: FieldTree, angular: boolean): unknown => {
    keys.push(key);
    const result = visit(value, tree, angular);
    keys.pop();
    return result;
  };
  const visit = (value: unknown, tree: FieldTree, angular: boolean): unknown => {
    if (typeof value === 'string') {
      if (!tree.kind || (tree.kind === 'template' && !isTemplate(value))) return value;
      return expandString(
        value,
        tree.kind === 'measure' ? (angular ? 'deg' : 'drawing') : tree.kind,
        pointerTo('', ...keys),
        expansion,
      );
    }
    // No field lies deeper than this, and an object that contains itself must not be followed for ever.
    if (keys.length > 8) return value;
    if (Array.isArray(value)) {
      const items = value.map((item: unknown, i) => step(i, item, tree, angular));
      return items.some((item, i) => item !== value[i]) ? items : value;
    }
    if (!isRecord(value)) return value;
    let result = value;
    for (const key in value) {
      const branch = tree.fields.get(key);
      if (!branch) continue;
      const field = step(key, value[key], branch, angular || value.type === 'angular');
      if (field !== value[key]) result = { ...result, [key]: field };
    }
    return result;
  };
  return visit(drawing, textsOnly ? TEXT_FIELDS : ALL_FIELDS, false);
}
