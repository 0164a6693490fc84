// Style sheets are template strings, which a JavaScript minifier leaves alone.

export const isStyleModule = (path) => /\.styles\.[jt]s$/.test(path);

export const minifySheet = (css) =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?| (>) /g, '$1$2')
    .replace(/: | (?=!)/g, (match) => match.trim())
    .replace(/;}/g, '}')
    .trim();

/** A hole may stand for a part of a selector, so the space after it has a meaning. */
function minifyAroundHoles(css) {
  const holes = [];
  const marked = css.replace(/\$\{\w+\}/g, (hole) => `§${holes.push(hole) - 1}§`);
  return minifySheet(marked).replace(/§(\d+)§/g, (_, n) => holes[n]);
}

/** Each sheet keeps its line breaks after it, so that the source map still holds. */
export const minifyStyles = (code) =>
  code.replace(
    /css ?`([^`]*)`/g,
    (sheet, css) => `css\`${minifyAroundHoles(css)}\`${sheet.replace(/[^\n]/g, '')}`,
  );
