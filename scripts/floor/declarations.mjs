import { lookUp } from './features.mjs';
import { valueFeatures } from './values.mjs';

export function declarationFeatures(declaration) {
  const { prop: property, value } = declaration;
  const ofValue = valueFeatures(value, property);
  if (!followsFallback(declaration)) return [...lookUp(property, `css.properties.${property}`), ...ofValue];

  // A browser accepts these two kinds unread, so they beat the fallback even where they later turn out invalid.
  const isAlwaysAccepted = property.startsWith('--') || value.includes('var(');
  return isAlwaysAccepted ? ofValue : [];
}

/** A browser skips a declaration that it cannot read, which leaves an earlier one in force. */
function followsFallback(declaration) {
  const { parent, prop: property } = declaration;
  const earlier = parent.nodes.slice(0, parent.index(declaration));
  return earlier.some(({ prop }) => prop === property || prop === `-webkit-${property}`);
}
