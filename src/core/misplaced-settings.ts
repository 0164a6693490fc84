import type { Complain } from '../layout/rules.js';
import { attributeOf, RULES, type SettingName } from './settings.js';

const ADVICE = 'import flex-gallery before the page renders, or set the property';

/**
 * Complains of each array, object or callback that has come as an attribute, as a framework writes them to an
 * element that is not defined yet. The text of the attribute is never read: it may be that of a million items.
 */
export function checkAttributes(
  element: Element,
  assigned: ReadonlySet<SettingName>,
  complain: Complain,
): void {
  // A subclass may have a use for one.
  const { observedAttributes } = element.constructor as unknown as { observedAttributes: string[] };
  const unobserved = element.getAttributeNames().filter((name) => !observedAttributes.includes(name));
  const written = unobserved.map((name) => name.replaceAll('-', ''));
  for (const name of Object.keys(RULES) as SettingName[]) {
    if (!written.includes(name.toLowerCase()) || attributeOf(name) || assigned.has(name)) continue;
    complain(new RangeError(`${name} was set as an attribute; ${ADVICE} (in Vue, :${name}.prop)`));
  }
}
