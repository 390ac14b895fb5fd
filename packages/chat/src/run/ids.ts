/** 128 random bits. `crypto.randomUUID` has fewer, and is missing on plain HTTP. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(16).padStart(8, '0')).join('');
}

export function isId(text: string): boolean {
  return /^[0-9a-f]{32}$/.test(text);
}
