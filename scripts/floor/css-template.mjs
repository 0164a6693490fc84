import ts from 'typescript';

export function isCssTemplate(node) {
  return ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'css';
}

/** The text of a css`…` template as a stylesheet that can be parsed, with every line where it was. */
export function cssOf({ template }) {
  const css = ts.isTemplateExpression(template) ? fillHoles(template) : template.text;
  const isOnlyAValue = !/[:{]/.test(css);
  return isOnlyAValue ? `--value: ${css}` : css;
}

function fillHoles({ head, templateSpans }) {
  let css = head.text;
  for (const { expression, literal } of templateSpans) {
    const hole = expression.getSourceFile().text.slice(expression.getFullStart(), literal.getStart());
    const lineBreaks = hole.replace(/[^\n]/g, '');
    css += lineBreaks + fillerBetween(css, literal.text) + literal.text;
  }
  return css;
}

/** What is in a hole is checked where it is written, so a filler only has to keep the syntax whole. */
function fillerBetween(before, after) {
  const startsStatement = /(^|[{};]|\*\/)$/.test(before.trimEnd());
  const isPropertyName = after.startsWith(':');
  if (startsStatement && !isPropertyName) return '';
  const hasUnit = /^[a-z%]/i.test(after);
  return hasUnit ? '0' : 'hole';
}
