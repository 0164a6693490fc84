export const urlOf = (value: unknown): string | undefined =>
  (typeof value === 'string' ? value.trim() : value instanceof URL && value.href) || undefined;

/** An item's text, from whatever the app gave. */
export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? `${value}` : '';

/** URL parsers ignore control characters and tabs, so a scheme can hide among them. */
export const isScriptUrl = (url: string): boolean =>
  /^(javascript|vbscript):/i.test(url.replace(/[\0- ]/g, ''));

/** A CSS `background` for a colour or an image URL, in which the value cannot be read as anything more. */
export function backgroundOf(placeholder: unknown): string {
  const value = urlOf(placeholder);
  if (!value) return '';
  const isColour = CSS.supports('color', value) && !/\b(var|env|attr|if)\(|\\/i.test(value);
  return `${isColour ? value : `url("${CSS.escape(value)}") center/cover var(--_placeholder)`} content-box`;
}
