/** What Lit knows a template, a directive, a Node and a list by. */
const DRAWN_BY_LIT = ['_$litType$', '_$litDirective$', 'nodeType', Symbol.iterator];

/** What a result is and what to do about it, if it could only be drawn as "[object Object]" or the like. */
function faultOf(result: unknown): string | undefined {
  if (Object(result) !== result) return undefined;
  if (Array.isArray(result)) return result.map(faultOf).find(Boolean);
  const object = result as object;
  if (object instanceof Promise) {
    // The result itself is the error that is reported.
    object.catch(() => undefined);
    return 'a promise';
  }
  if ('__v_isVNode' in object) return 'a Vue node, which only flex-gallery/vue can draw';
  if ('$$typeof' in object) return 'a React element, which only flex-gallery/react can draw';
  if (DRAWN_BY_LIT.some((mark) => mark in object)) return undefined;
  // A Date or a URL has a text of its own. A function's would be its source.
  const isPlain = !object.toString || String(object) === '[object Object]';
  const isComponent = isPlain || typeof object === 'function';
  return isComponent ? `of type ${typeof object} (a component needs mountOnce)` : undefined;
}

/** Throws if what one of the app's render callbacks gave cannot be drawn. */
export function checkDrawable(result: unknown): void {
  const fault = faultOf(result);
  if (fault) throw new RangeError(`the result is ${fault}; expected a template or a Node`);
}
