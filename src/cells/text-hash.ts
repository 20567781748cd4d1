/** FNV-1a. It guards against a mix-up or a slip, and against nothing else. */
export function computeTextHash(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16);
}

export function computeJsonHash(value: unknown): string {
  return computeTextHash(JSON.stringify(value));
}
