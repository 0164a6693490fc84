// The decoder takes any bytes and draws something, so a hash is checked here first.

/** The colour planes are each stored as a triangle of 3 by 3 terms, and transparency as one of 5 by 5. */
const COLOUR_TERMS = 2 * termsIn(3, 3);
const ALPHA_TERMS = termsIn(5, 5);

/** How many terms of a plane are stored after the header, which holds the first. */
function termsIn(columns: number, rows: number): number {
  let count = -1;
  for (let row = 0; row < rows; row++) count += Math.ceil((columns * (rows - row)) / rows);
  return count;
}

/** Whether there are as many bytes as the header says. */
function isWhole(bytes: number[]): boolean {
  const hasAlpha = bytes[2] >= 0x80;
  const longSide = hasAlpha ? 5 : 7;
  const shortSide = bytes[3] & 7;
  const terms = termsIn(longSide, Math.max(shortSide, 3)) + COLOUR_TERMS + (hasAlpha ? ALPHA_TERMS : 0);
  const headerLength = hasAlpha ? 6 : 5;
  // A term takes half a byte.
  return shortSide > 0 && bytes.length === headerLength + Math.ceil(terms / 2);
}

/** Takes the alphabet for URLs too, and needs no padding. */
function fromBase64(text: string): number[] {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    return binary.split('').map((character) => character.charCodeAt(0));
  } catch {
    return [];
  }
}

const isByte = (value: unknown): value is number => typeof value === 'number' && (value & 0xff) === value;

/** The bytes of a ThumbHash, or nothing if it is none. */
export function bytesOf(hash: unknown): number[] | undefined {
  const values = typeof hash === 'string' ? fromBase64(hash) : Array.from(hash as ArrayLike<unknown>);
  return values.every(isByte) && isWhole(values) ? values : undefined;
}
