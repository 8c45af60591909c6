/** False only if expansion would give the text back as it is. */
export function isTemplate(text: string): boolean {
  return /\{\{|\$(?!dim(?![\p{L}\d_]))[$\p{L}_]/u.test(text);
}
