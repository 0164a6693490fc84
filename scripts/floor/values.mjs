import valueParser from 'postcss-value-parser';
import { lookUp } from './features.mjs';

/** The data lists a function under the type of value that it gives. */
const FUNCTION_GROUPS = [
  'css.types',
  'css.types.color',
  'css.types.gradient',
  'css.types.image',
  'css.types.basic-shape',
  'css.types.easing-function',
  'css.types.filter-function',
  'css.types.transform-function',
];

/** The units that the data lists by family. */
const UNIT_FAMILIES = [
  { pattern: /^dv/, key: 'viewport_percentage_units_dynamic' },
  { pattern: /^lv/, key: 'viewport_percentage_units_large' },
  { pattern: /^sv/, key: 'viewport_percentage_units_small' },
  { pattern: /^cq/, key: 'container_query_length_units' },
];

/** The keywords, functions and units in a value. The condition of an at-rule has no `property`. */
export function valueFeatures(value, property) {
  const features = [];
  valueParser(value).walk((node) => {
    if (node.type === 'function') features.push(...functionFeatures(node, property));
    if (node.type === 'word') features.push(...wordFeatures(node.value, property));
  });
  return features;
}

function functionFeatures({ value: name, nodes }, property) {
  // `linear()` is `linear-function`, to tell it from the keyword.
  const paths = FUNCTION_GROUPS.flatMap((group) => [`${group}.${name}-function`, `${group}.${name}`]);
  const features = lookUp(`${name}()`, ...paths, `css.properties.${property}.${name}`);
  const isRelativeColor = nodes[0]?.value === 'from';
  if (isRelativeColor) features.push(...lookUp(`${name}(from …)`, `css.types.color.${name}.relative_syntax`));
  return features;
}

function wordFeatures(word, property) {
  const dimension = valueParser.unit(word);
  if (dimension) return unitFeatures(dimension.unit.toLowerCase());
  return lookUp(
    `${property}: ${word}`,
    `css.properties.${property}.${word}`,
    `css.types.global_keywords.${word}`,
  );
}

function unitFeatures(unit) {
  const family = UNIT_FAMILIES.find(({ pattern }) => pattern.test(unit));
  const key = family?.key ?? unit;
  return lookUp(`${unit} unit`, `css.types.length.${key}`, `css.types.resolution.${key}`);
}
