import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../input/diagnostic.js';
import { readJson } from '../input/json.js';

import { Problems } from '../input/problems.js';
import { compiledFrom, resolveOrThrow } from '../standard/compile.js';
import { makeRelease } from '../standard/make-release.js';
import { type Release, releaseFolder, releaseIn } from '../standard/release.js';
import { createAtomically, onFile, readBytes, readIfPresent, writeAtomically } from './files.js';
import { loadFonts, openStandard } from './load.js';

export interface PublishOptions {
  /** The folder of releases. The default is `releases` beside the standard. */
  readonly folder?: string;
  /** The time that the release records. The default is the present. */
  readonly now?: Date;
}

export interface Published {
  readonly name: string;
  readonly version: string;
  readonly hash: string;
  readonly file: string;
  /** What `extends` or `--standard` takes to pin it, from the present folder. */
  readonly reference: string;
  /** False if this very release was there already. */
  readonly created: boolean;
}

function releaseAt(file: string): Release | undefined {
  const bytes = readIfPresent(file);
  return bytes && releaseIn(readJson(bytes, file, new Problems()));
}

/** A static host cannot list a folder, so the folder lists itself. */
function writeIndex(folder: string): void {
  const list = (): string[] =>
    onFile(folder, 'read', () =>
      readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .flatMap(({ name }) =>
          readdirSync(join(folder, name))
            .filter((file) => file.endsWith('.json'))
            .map((file) => `${name}/${file}`),
        ),
    ).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  // Another publisher may add a release meanwhile; whoever writes last sees that, and writes again.
  for (let written = '', files = list(); written !== files.join(); files = list()) {
    const releases = files.flatMap((file) => {
      const release = new Problems().attempt(() => releaseAt(join(folder, file)));
      return release ? [{ ...release.release, file }] : [];
    });
    writeAtomically(join(folder, 'index.json'), `${JSON.stringify({ formatVersion: 1, releases }, undefined, 2)}\n`);
    written = files.join();
  }
}

/** Publishes a standard as a release that never changes. The same version with other content is refused. */
export async function publishStandard(
  path: string,
  { folder = join(dirname(path), 'releases'), now = new Date() }: PublishOptions = {},
): Promise<Published> {
  const { input, options } = openStandard(path);
  const resolution = resolveOrThrow(input, options);
  const release = makeRelease(resolution, now);
  const { name, version, hash } = release.release;
  await loadFonts(compiledFrom(resolution));
  const home = join(folder, releaseFolder(name));
  const file = join(home, `${version}.json`);

  let created = false;
  if (!readIfPresent(file)) {
    // The fonts go first, so that a release is never there without them.
    for (const [font, source] of resolution.fonts)
      createAtomically(join(home, release.compiled.fonts[font]?.file ?? ''), readBytes(source.file));
    created = createAtomically(file, `${JSON.stringify(release, undefined, 2)}\n`);
  }
  const reference = `${folder.replaceAll('\\', '/').replace(/\/$/, '')}/${releaseFolder(name)}@${version}`;
  const there = created ? release : releaseAt(file);
  if (there?.release.hash !== hash || there.release.name !== name) {
    throw fileError(
      'published',
      options.file,
      `version ${version} is published already, with other content`,
      `give this a new version; to see what changed: draftnorm diff ${reference} ${path}`,
    );
  }
  writeIndex(folder);
  return { name, version, hash, file, reference, created };
}
