import { lookUp } from './features.mjs';
import { valueFeatures } from './values.mjs';

/** The forms of a condition that are newer than their at-rule. */
const NEWER_FORMS = [
  { atRule: 'media', pattern: /[<>=]/, label: 'range syntax', key: 'range_syntax' },
  { atRule: 'media', pattern: /\sor\s/, label: 'or', key: 'or_syntax' },
  { atRule: 'container', pattern: /\bstyle\(/, label: 'style()', key: 'style_queries_for_custom_properties' },
  { atRule: 'container', pattern: /\bscroll-state\(/, label: 'scroll-state()', key: 'scroll-state_queries' },
];

export function atRuleFeatures({ name, params }) {
  const path = `css.at-rules.${name}`;
  const features = lookUp(`@${name}`, path);
  if (name === 'media') features.push(...mediaFeatures(params));
  if (name === 'media' || name === 'container') features.push(...valueFeatures(params));
  for (const { atRule, pattern, label, key } of NEWER_FORMS) {
    if (atRule === name && pattern.test(params)) {
      features.push(...lookUp(`@${name} ${label}`, `${path}.${key}`));
    }
  }
  return features;
}

function mediaFeatures(query) {
  // What follows a colon is a value, even where a media feature has the same name.
  const withoutValues = query.replace(/:[^)]*/g, '');
  const words = withoutValues.match(/[a-z-]+/g) ?? [];
  return words.flatMap((word) => {
    const name = word.replace(/^(min|max)-/, '');
    return lookUp(`@media (${name})`, `css.at-rules.media.${name}`);
  });
}
