import postcss from 'postcss';
import { atRuleFeatures } from './at-rules.mjs';
import { declarationFeatures } from './declarations.mjs';
import { lookUp } from './features.mjs';
import { selectorFeatures } from './selectors.mjs';

/** The uses, as `{ path, line, feature }`, in CSS that starts on `firstLine` of the file at `path`. */
export function stylesheetUses(css, path, firstLine) {
  // Padded, so that the parser counts lines as the file does, in its errors too.
  const padding = '\n'.repeat(firstLine - 1);
  const sheet = postcss.parse(padding + css, { from: path });
  const uses = [];
  sheet.walk((node) => {
    if (isInside(node, isSupportsRule)) return;
    const { line } = node.source.start;
    for (const feature of [...nestingFeatures(node), ...ownFeatures(node)]) {
      uses.push({ path, line, feature });
    }
  });
  return uses;
}

function ownFeatures(node) {
  if (node.type === 'decl') return declarationFeatures(node);
  if (node.type === 'atrule') return atRuleFeatures(node);
  if (isStyleRule(node)) return selectorFeatures(node.selector);
  return [];
}

function nestingFeatures(node) {
  const isRule = node.type === 'rule' || node.type === 'atrule';
  return isRule && isInside(node, isStyleRule) ? lookUp('CSS nesting', 'css.selectors.nesting') : [];
}

function isInside(node, isMatch) {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    if (isMatch(ancestor)) return true;
  }
  return false;
}

const isSupportsRule = (node) => node.type === 'atrule' && node.name === 'supports';
const isStyleRule = (node) => node.type === 'rule' && node.parent.name !== 'keyframes';
