import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { setInJson } from '../../input/json-edit.js';
import { JSON_OPTIONS } from '../../input/json.js';
import { BUILT_IN } from '../../standard/chain.js';

export const IMPACT = 'impact';

export function emptyStandard(name: string, base: string): string {
  const parent = BUILT_IN.has(base.toLowerCase()) ? base.toLowerCase() : base;
  return `${JSON.stringify({ formatVersion: 1, name, version: '1.0.0', extends: parent }, undefined, 2)}\n`;
}

/** Puts impact first among the includes, so that the others can still set its variables. */
export function includingImpact(text: string): string {
  const list = findNodeAtLocation(parseTree(text, [], JSON_OPTIONS) as Node, ['include']);
  if (!list) return setInJson(text, ['include'], [IMPACT]);
  const at = list.children?.[0]?.offset ?? list.offset + 1;
  return `${text.slice(0, at)}"${IMPACT}"${list.children?.length ? ', ' : ''}${text.slice(at)}`;
}
