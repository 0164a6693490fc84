import selectorParser from 'postcss-selector-parser';
import { lookUp } from './features.mjs';

/** In these, a browser drops only the selector that it does not know, and keeps the rule. */
const FORGIVING = [':is', ':where'];

export function selectorFeatures(selector) {
  const features = [];
  const tree = selectorParser().astSync(selector);
  tree.walk((node) => {
    if (isForgiven(node)) return;
    if (node.type === 'nesting') features.push(...lookUp('CSS nesting', 'css.selectors.nesting'));
    if (node.type === 'pseudo') features.push(...pseudoFeatures(node));
  });
  return features;
}

function pseudoFeatures(pseudo) {
  const written = pseudo.value.toLowerCase();
  const path = `css.selectors.${written.replace(/^:+/, '')}`;
  if (pseudo.nodes.length === 0) return lookUp(written, path);

  // `:host()` is listed apart from `:host`, as `hostfunction`.
  const features = lookUp(`${written}()`, `${path}function`, path);
  const hasOf = /\sof\s/.test(pseudo.toString());
  if (hasOf) features.push(...lookUp(`${written}(… of …)`, `${path}.of_syntax`));
  return features;
}

function isForgiven(node) {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.type === 'pseudo' && FORGIVING.includes(ancestor.value)) return true;
  }
  return false;
}
