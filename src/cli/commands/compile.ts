import { loadStandard } from '../../store/load.js';
import { emit, jsonText, refuseOverwrite } from '../report.js';

export function compile(reference: string, { output }: { output?: string }): void {
  refuseOverwrite(output, reference);
  emit(jsonText(loadStandard(reference)), output);
}
