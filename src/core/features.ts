import { listen } from '../platform/dom.js';
import type { FeatureApis } from './feature-apis.js';
import type { Feature, FeatureDefinition, FeatureHost } from './feature.js';
import { FEATURE_SETTINGS, featureNeededBy } from './needs.js';
import { definitions, onRegistration } from './registry.js';
import type { SettingStore } from './setting-store.js';
import { attributeOf } from './settings.js';

/** The features that one gallery uses. Each is made when it is first needed, and then stays. */
export class Features {
  /** In the order in which they were made. */
  readonly all: Feature[];
  readonly #host: FeatureHost;
  readonly #store: SettingStore;
  readonly #byName = new Map<string, Feature>();
  readonly #missed = new Set<string>();
  /** What the app has asked of features that had not been imported yet. */
  readonly #owed = new Map<string, (feature: never) => void>();
  #connection?: AbortSignal;

  /** The core's parts are given `all` before there is a host, and see it fill. */
  constructor(host: FeatureHost, store: SettingStore, all: Feature[]) {
    this.#host = host;
    this.#store = store;
    this.all = all;
  }

  connect(signal: AbortSignal): void {
    const watch = (definition: FeatureDefinition): void =>
      definition.watch?.(this.#host, () => this.#make(definition), signal);
    const onLateImport = (definition: FeatureDefinition): void => {
      watch(definition);
      this.#host.requestUpdate();
    };
    this.#connection = signal;
    onRegistration.add(onLateImport);
    listen(signal, 'abort', () => onRegistration.delete(onLateImport));
    for (const feature of this.all) feature.connect?.(signal);
    definitions.forEach(watch);
  }

  /** Makes the features that the settings and the content now need. */
  review(): void {
    this.#store.review();
    for (const setting of FEATURE_SETTINGS) {
      const name = featureNeededBy(setting, this.#store.given);
      if (name) this.#require(name, attributeOf(setting) || setting);
    }
    for (const definition of definitions.values()) {
      if (this.#owed.has(definition.name) || definition.isNeeded?.(this.#host)) this.#make(definition);
    }
  }

  /** With `makes`, the feature is made if it has been imported. */
  find<Name extends keyof FeatureApis>(name: Name, makes = false): FeatureApis[Name] | undefined {
    const definition = makes ? definitions.get(name) : undefined;
    return (definition ? this.#make(definition) : this.#byName.get(name)) as FeatureApis[Name] | undefined;
  }

  /** For a member of the element that does nothing without the feature. */
  use<Name extends keyof FeatureApis>(name: Name, member: string): FeatureApis[Name] | undefined {
    return this.#require(name, member) as FeatureApis[Name] | undefined;
  }

  /** For a value that must not be lost if the feature is imported later. */
  hand<Name extends keyof FeatureApis>(
    name: Name,
    member: string,
    give: (feature: FeatureApis[Name]) => void,
  ): void {
    const feature = this.use(name, member);
    if (feature) give(feature);
    else this.#owed.set(name, give);
  }

  #require(name: string, member: string): Feature | undefined {
    const definition = definitions.get(name);
    if (definition) return this.#make(definition);
    if (!this.#missed.has(name)) {
      this.#host.report(
        'input',
        new Error(`${member} needs a feature: import 'flex-gallery/features/${name}'`),
      );
    }
    this.#missed.add(name);
    return undefined;
  }

  #make({ name, styles, create }: FeatureDefinition): Feature {
    const known = this.#byName.get(name);
    if (known) return known;
    const feature = create(this.#host);
    this.#byName.set(name, feature);
    this.all.push(feature);
    if (styles) this.#host.tree.useStyles(styles, true);
    if (this.#connection?.aborted === false) feature.connect?.(this.#connection);
    this.#owed.get(name)?.(feature as never);
    this.#owed.delete(name);
    return feature;
  }
}
