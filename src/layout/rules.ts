/** How to read one value as people write it. */
export interface Rule<T> {
  /** Gives nothing for a value that cannot be used. */
  parse(value: unknown, complain?: Complain): T | undefined;
  expected: string;
  fallback?: T;
}

export type Rules<T> = { [Name in keyof T]-?: Rule<NonNullable<T[Name]>> };

/** Keeps every sum of lengths finite and exact enough. */
const LARGEST = 1e9;

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && !value.trim());

/** Reads `800`, `"800"` and `" 800px"`; anything else is NaN. */
export const toNumber = (value: unknown): number =>
  typeof value === 'number'
    ? value
    : typeof value === 'string'
      ? Number(value.replace(/px\s*$/i, '').trim() || NaN)
      : NaN;

export const toKeyword = (value: unknown): string =>
  typeof value === 'string' ? value.trim().toLowerCase() : '';

export const positive = (value: number): number | undefined =>
  value > 0 && value < Infinity ? value : undefined;

/** Reads `1.5`, `"3:2"` and `"16 / 9"`. */
export function toRatio(value: unknown): number | undefined {
  if (typeof value !== 'string') return positive(toNumber(value));
  const [width, height = 1, extra] = value.split(/[:/]/);
  return extra ? undefined : positive(toNumber(width) / toNumber(height));
}

export const number = (fallback?: number, min = 0, max = LARGEST): Rule<number> => ({
  parse(value) {
    const parsed = toNumber(value);
    return parsed >= min && parsed <= max ? parsed : undefined;
  },
  expected: `a number from ${min} to ${max}`,
  fallback,
});

export const signed = number(undefined, -LARGEST);

export const whole = (fallback?: number, min = 1, max?: number): Rule<number> => ({
  parse: (value) => (toNumber(value) % 1 ? undefined : number(0, min, max).parse(value)),
  expected: `a whole number from ${min} to ${max ?? LARGEST}`,
  fallback,
});

export const ratio = (fallback: number): Rule<number> => ({
  parse: (value) => number(0, 0.001, 1000).parse(toRatio(value)),
  expected: 'a ratio such as 1.5 or 3:2',
  fallback,
});

/** The first word is the default. */
export const keyword = <const T extends string>(...words: T[]): Rule<T> => ({
  parse: (value) => words.find((word) => word === toKeyword(value)),
  expected: words.join(', '),
  fallback: words[0],
});

/** Like a boolean attribute, it is on when it is there and empty. */
export const flag: Rule<boolean> = {
  parse: (value) => value === '' || (!!value && toKeyword(value) !== 'false'),
  expected: 'a boolean',
  fallback: false,
};

/** Lets the rule also take a word that stands for its default, such as `none`. */
export const orDefault = <T>(word: string, rule: Rule<T>): Rule<T> & { unset: string } => ({
  ...rule,
  unset: word,
});

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}

export const unusable = (field: string, value: unknown, expected: string): RangeError =>
  new RangeError(`${field} is ${show(value)}; expected ${expected}`);

export type Complain = (error: RangeError) => void;

/** Gives nothing for a value that is unset, or that is unusable and was complained of. */
export function read<T>(
  field: string,
  value: unknown,
  rule: Rule<T> & { unset?: string },
  complain?: Complain,
): T | undefined {
  if (value == null || toKeyword(value) === rule.unset) return undefined;
  const parsed = rule.parse(value, complain);
  if (parsed === undefined && !isBlank(value)) complain?.(unusable(field, value, rule.expected));
  return parsed;
}

/** Reads every field that has a rule, and fills in the defaults. */
export function readAll<T>(values: object, rules: Rules<T>, complain?: Complain): T {
  const result: Partial<T> = {};
  for (const name in rules) {
    const rule = rules[name] as Rule<T[typeof name]>;
    result[name] = read(name, (values as T)[name], rule, complain) ?? rule.fallback;
  }
  return result as T;
}
