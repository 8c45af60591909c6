import { type OpenedStandard, openStandard } from '../../store/load.js';
import { emit, refuseOverwrite, UsageError } from '../report.js';

export interface ExportOptions {
  readonly to: keyof typeof EXPORTERS;
  readonly delimiter?: ',' | ';' | '\t';
  readonly output?: string;
}

type Exporter = (standard: OpenedStandard, options: ExportOptions) => Promise<string | Uint8Array>;

/** By the word after --to. Each loads its own code, so that one format does not pay for the others. */
const EXPORTERS: Record<'impact', Exporter> = {
  async impact({ input, options }, { delimiter, output }) {
    if (/\.(xlsx?|ods)$/i.test(output ?? '')) throw new UsageError('the export is CSV, so its name should end in .csv');
    const { exportImpactCsv } = await import('../../interop/impact/export.js');
    return exportImpactCsv(input, { ...options, delimiter });
  },
};

export async function exportStandard(reference: string, options: ExportOptions): Promise<void> {
  refuseOverwrite(options.output, reference);
  emit(await EXPORTERS[options.to](openStandard(reference), options), options.output);
}
