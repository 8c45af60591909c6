import { tableEntry, type DxfDocument } from './document.js';
import type { DxfRecord } from './record.js';

/** The group code of each variable in a DIMSTYLE, and the value that AutoCAD assumes where it is missing. */
const NUMBERS = {
  DIMSCALE: [40, 1],
  DIMASZ: [41, 0.18],
  DIMEXO: [42, 0.0625],
  DIMEXE: [44, 0.18],
  DIMRND: [45, 0],
  DIMDLE: [46, 0],
  DIMTP: [47, 0],
  DIMTM: [48, 0],
  DIMTOL: [71, 0],
  DIMLIM: [72, 0],
  DIMTIH: [73, 1],
  DIMTOH: [74, 1],
  DIMSE1: [75, 0],
  DIMSE2: [76, 0],
  DIMTAD: [77, 0],
  DIMZIN: [78, 0],
  DIMAZIN: [79, 0],
  DIMTXT: [140, 0.18],
  DIMTSZ: [142, 0],
  DIMALTF: [143, 25.4],
  DIMLFAC: [144, 1],
  DIMTFAC: [146, 1],
  DIMGAP: [147, 0.09],
  DIMALT: [170, 0],
  DIMTOFL: [172, 0],
  DIMSAH: [173, 0],
  DIMCLRD: [176, 0],
  DIMCLRE: [177, 0],
  DIMCLRT: [178, 0],
  DIMADEC: [179, 0],
  DIMUNIT: [270, 2],
  DIMDEC: [271, 4],
  DIMAUNIT: [275, 0],
  DIMFRAC: [276, 0],
  DIMLUNIT: [277, 2],
  DIMDSEP: [278, 46],
  DIMSD1: [281, 0],
  DIMSD2: [282, 0],
} as const;

/** The group code of each string, and of the handle that stands for it from 2000 on. */
const STRINGS = {
  DIMPOST: [3, undefined],
  DIMBLK: [5, 342],
  DIMBLK1: [6, 343],
  DIMBLK2: [7, 344],
  DIMLDRBLK: [undefined, 341],
  DIMTXSTY: [undefined, 340],
} as const;

type NumberName = keyof typeof NUMBERS;
type StringName = keyof typeof STRINGS;
type Variables = Record<NumberName, number> & Record<StringName, string>;

/** The dimension variables in force for one entity. Entities with the same style and overrides share one object. */
export interface DimVariables extends Readonly<Variables> {
  /** DIMSCALE, or 1 where that leaves the size to a viewport. */
  readonly sizeFactor: number;
  /** In the entity's own units. */
  readonly textHeight: number;
}

type Values = Map<number, number | string>;

const NUMBER_NAMES = Object.keys(NUMBERS) as NumberName[];
const STRING_NAMES = Object.keys(STRINGS) as StringName[];
/** DIMLUNIT for each DIMUNIT, its forerunner. */
const NOTATIONS = [2, 1, 2, 3, 4, 5, 4, 5, 6];

/** The DSTYLE list of an entity's extended data: a group code, then its value. */
function overridesOf(entity: DxfRecord): Values {
  const values: Values = new Map();
  const data = entity.extendedData('ACAD');
  const start = data?.findAll(1000).find((index) => data.stringAt(index).trim().toUpperCase() === 'DSTYLE');
  if (!data || start === undefined) return values;
  for (let index = start + 2; index + 1 < data.end && data.codeAt(index) === 1070; index += 2) {
    const isString = (data.codeAt(index + 1) ?? 0) < 1010;
    values.set(data.numberAt(index), isString ? data.stringAt(index + 1) : data.numberAt(index + 1));
  }
  return values;
}

export class DimStyles {
  private readonly document: DxfDocument;
  private readonly resolved = new Map<string, DimVariables>();

  constructor(document: DxfDocument) {
    this.document = document;
  }

  /** For a dimension or a leader. */
  variablesOf(entity: DxfRecord): DimVariables {
    const name = entity.key(3);
    const overrides = overridesOf(entity);
    const key = overrides.size === 0 ? name : `${name}\n${[...overrides].join('\n')}`;
    const variables = this.resolved.get(key) ?? this.resolve(name, overrides);
    this.resolved.set(key, variables);
    return variables;
  }

  private headerNumber(name: string): number | undefined {
    const record = this.document.header.get(`$${name}`);
    return record && record.end > record.head + 1 ? record.numberAt(record.head + 1) : undefined;
  }

  /** Where there is no style, the header holds the variables that were in force. */
  private storedNumber(name: NumberName, style: DxfRecord | undefined): number | undefined {
    const [code] = NUMBERS[name];
    if (style?.has(code)) return style.number(code);
    // Up to R12, dimensions follow the units of the drawing.
    const isOld = this.document.version <= 1009;
    const general = { DIMDEC: 'LUPREC', DIMADEC: 'AUPREC', DIMUNIT: 'LUNITS', DIMAUNIT: 'AUNITS' }[name as string];
    // SolidWorks leaves its decimal sign out of its styles.
    const isInHeader =
      !style || (name === 'DIMDSEP' && (this.document.version < 1015 || style.key(2).startsWith('SLD')));
    const stored = isInHeader ? this.headerNumber(name) : undefined;
    return stored ?? (general && (isOld || !style) ? this.headerNumber(general) : undefined);
  }

  private stringOf(name: StringName, style: DxfRecord | undefined, overrides: Values): string {
    const [code, handleCode] = STRINGS[name];
    const named = (handle: unknown): string =>
      this.document.tableEntriesByHandle.get(String(handle).trim().toUpperCase())?.string(2) ?? '';
    if (handleCode && overrides.has(handleCode)) return named(overrides.get(handleCode));
    if (code && overrides.has(code)) return String(overrides.get(code));
    if (!style) {
      const record = this.document.header.get(`$${name}`);
      return record?.string(1) || record?.string(7) || '';
    }
    return handleCode && style.has(handleCode) ? named(style.string(handleCode)) : code ? style.string(code) : '';
  }

  private resolve(styleName: string, overrides: Values): DimVariables {
    const style = tableEntry(this.document, 'DIMSTYLE', styleName);
    const given = (name: NumberName): number | undefined => {
      const override = overrides.get(NUMBERS[name][0]);
      return typeof override === 'number' ? override : this.storedNumber(name, style);
    };
    const variables = Object.fromEntries([
      ...NUMBER_NAMES.map((name) => [name, given(name) ?? NUMBERS[name][1]]),
      ...STRING_NAMES.map((name) => [name, this.stringOf(name, style, overrides)]),
    ]) as Variables;
    variables.DIMLUNIT = given('DIMLUNIT') ?? NOTATIONS[variables.DIMUNIT] ?? 2;
    // A negative factor acts in paper space only.
    if (variables.DIMLFAC <= 0) variables.DIMLFAC = 1;
    const sizeFactor = variables.DIMSCALE > 0 ? variables.DIMSCALE : 1;
    const fixedHeight = tableEntry(this.document, 'STYLE', variables.DIMTXSTY.trim().toUpperCase())?.number(40, 0) ?? 0;
    return {
      ...variables,
      sizeFactor,
      textHeight: fixedHeight > 0 ? fixedHeight : Math.abs(variables.DIMTXT) * sizeFactor,
    };
  }
}
