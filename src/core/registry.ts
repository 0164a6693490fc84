import type { Feature, FeatureDefinition } from './feature.js';

/** The features that have been imported, by name. */
export const definitions = new Map<string, FeatureDefinition>();

/** The galleries that are in a page, which take a late feature at once. */
export const onRegistration = new Set<(definition: FeatureDefinition) => void>();

/** Adds a feature to every gallery. */
export function register<Made extends Feature>(given: FeatureDefinition<Made>): void {
  const definition = given as FeatureDefinition;
  definitions.set(definition.name, definition);
  for (const listener of onRegistration) listener(definition);
}
