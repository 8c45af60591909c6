import { publishStandard } from '../../store/publish.js';
import { emitResult } from '../report.js';

export async function publish(
  file: string,
  { output, now, json }: { output?: string; now?: Date; json?: boolean },
): Promise<void> {
  const published = await publishStandard(file, { folder: output, now });
  const { name, version, hash, reference, created } = published;
  const first = created
    ? `Published ${name} ${version} as ${published.file}.`
    : `${name} ${version} is published already, with the same content.`;
  emitResult(published, [first, `Content hash: ${hash}`, `Pin it as: ${reference}#${hash.slice(0, 12)}`], { json });
}
