import { read, readAll, type Complain, type Rule } from '../layout/rules.js';
import { FEATURE_SETTINGS, featureNeededBy } from './needs.js';
import { attributeOf, DATA_RULES, RULES, type SettingName, type Settings } from './settings.js';

/** Takes what the app assigns. */
export class SettingStore {
  /** Checked, and with their defaults. The element's properties give these. */
  readonly given = readAll({}, RULES);
  /** The same, but a setting whose feature has not been imported is at its default. The gallery goes by these. */
  readonly settings = { ...this.given };
  /** The settings that are not at their default for want of a value. */
  readonly explicit = new Set<SettingName>();
  readonly #assigned = new Map<SettingName, unknown>();
  readonly #complain: Complain;
  readonly #hasFeature: (name: string) => boolean;

  constructor(complain: Complain, hasFeature: (name: string) => boolean) {
    this.#complain = complain;
    this.#hasFeature = hasFeature;
  }

  assign<Name extends SettingName>(name: Name, value: unknown): void {
    const rule = RULES[name] as Rule<Settings[Name]>;
    const isRepeat = Object.is(value, this.#assigned.get(name));
    const parsed = read(attributeOf(name) || name, value, rule, isRepeat ? undefined : this.#complain);
    this.#assigned.set(name, value);
    // Unusable data leaves what is shown in place.
    if (parsed === undefined && value != null && name in DATA_RULES) return;
    this.given[name] = (parsed ?? rule.fallback) as Settings[Name];
    if (parsed === undefined) this.explicit.delete(name);
    else this.explicit.add(name);
    this.#putInForce(name);
  }

  /** A feature may have been imported since these were assigned. */
  review(): void {
    for (const name of FEATURE_SETTINGS) this.#putInForce(name);
  }

  #putInForce<Name extends SettingName>(name: Name): void {
    const feature = featureNeededBy(name, this.given);
    const isUsable = !feature || this.#hasFeature(feature);
    this.settings[name] = isUsable ? this.given[name] : (RULES[name].fallback as Settings[Name]);
  }
}
