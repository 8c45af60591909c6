import type { LockEntry } from '../../src/generated/standard-file.js';
import type { Context } from './context.js';
import type { Editable } from './field.js';

export function ownLocks({ document }: Editable): readonly (LockEntry | null)[] {
  return Array.isArray(document.locked) ? document.locked : [];
}

export const lockedName = (entry: LockEntry | null): string =>
  typeof entry === 'object' && entry ? String(entry.setting) : String(entry);

export function ownLockIndex(editable: Editable, name: string): number {
  return ownLocks(editable).findIndex((entry) => lockedName(entry) === name);
}

export function addLock(context: Context, editable: Editable, name: string): void {
  if (Array.isArray(editable.document.locked)) context.set(['locked', ownLocks(editable).length], name);
  else context.set(['locked'], [name]);
}
