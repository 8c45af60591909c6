import type { Saved } from './api.js';

/** Unsaved work, with what it started from. A new file has started from nothing. */
export interface Draft {
  readonly text: string;
  readonly base?: Saved;
}

/** Keeps one editor's unsaved work in the browser. Where storage is off or full, `works` says so. */
export class Drafts {
  works = true;
  private readonly prefix: string;

  constructor(owner: string) {
    this.prefix = `draftnorm:${location.pathname}:${owner}:`;
  }

  read(name: string): Draft | undefined {
    const draft = this.attempt(
      () => JSON.parse(localStorage.getItem(`${this.prefix}draft:${name}`) ?? 'null') as Draft | null,
    );
    return typeof draft?.text === 'string' ? draft : undefined;
  }

  write(name: string, draft: Draft | undefined): void {
    const key = `${this.prefix}draft:${name}`;
    this.attempt(() => (draft ? localStorage.setItem(key, JSON.stringify(draft)) : localStorage.removeItem(key)));
  }

  names(): string[] {
    const start = `${this.prefix}draft:`;
    return (
      this.attempt(() =>
        Object.keys(localStorage).flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : [])),
      ) ?? []
    );
  }

  get lastOpened(): string | undefined {
    return this.attempt(() => localStorage.getItem(`${this.prefix}last`)) ?? undefined;
  }

  remember(name: string): void {
    this.attempt(() => localStorage.setItem(`${this.prefix}last`, name));
  }

  private attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SyntaxError)) this.works = false;
      return undefined;
    }
  }
}
