import type { Run } from '../content/sections.js';
import type { Rect } from '../layout/types.js';
import { create, setAttributes } from '../platform/dom.js';
import { createCheckMark, setCheckMark } from './check-mark.js';
import { Outlet } from './outlet.js';
import { Placer } from './placer.js';
import { textOf } from './safe-values.js';
import type { DrawingHost } from './tile-context.js';

/**
 * A section's header, in a box as long as the section. `position: sticky` does the rest, so it cannot lag
 * the scroll, and the next section's box pushes it away.
 */
export class Header {
  run!: Run;
  readonly #title = create('span', { role: 'heading', 'aria-level': 2 });
  readonly #checkMark = createCheckMark();
  readonly #bar = create('div', { part: 'section-header' }, this.#checkMark, this.#title);
  readonly element = create('div', { class: 'section' }, this.#bar);
  // By margins, since Firefox moves a box by its insets without placing the sticky box inside it anew.
  readonly #placer = new Placer(this.element, ['marginLeft', 'marginTop']);
  readonly #host: DrawingHost;
  #outlet?: Outlet;
  #drawn: unknown[] = [];

  constructor(host: DrawingHost) {
    this.#host = host;
  }

  show(run: Run, isSelected: boolean): void {
    const { element: host, settings, report } = this.#host;
    const { renderSection, selectable, labels } = settings;
    const { section } = (this.run = run);
    const title = textOf(section?.title);
    setAttributes(this.element, {
      role: selectable ? 'row' : 'listitem',
      'aria-rowindex': selectable ? run.start + run.position + 1 : undefined,
    });
    setAttributes(this.#bar, { role: selectable ? 'gridcell' : undefined });
    this.#checkMark.hidden = !selectable;
    setCheckMark(this.#checkMark, isSelected, `${labels.selectSection}: ${title}`);
    if (section === this.#drawn[0] && renderSection === this.#drawn[1]) return;
    this.#drawn = [section, renderSection];
    let shown: Element = this.#title;
    this.#title.textContent = title;
    this.#title.hidden = !title;
    try {
      if (section && renderSection) {
        this.#outlet ??= new Outlet(host);
        this.#outlet.container.toggleAttribute('data-header', true);
        this.#outlet.draw(renderSection(section));
        shown = this.#outlet.slot;
      }
    } catch (error) {
      report('render', error, run.start, 'renderSection');
    }
    if (shown !== this.#bar.lastChild) this.#bar.lastChild?.replaceWith(shown);
  }

  place(rect: Rect): void {
    this.#placer.place(rect);
  }

  release(): void {
    this.#outlet?.release();
    this.#outlet = undefined;
    this.#drawn = [];
    this.element.remove();
  }
}
