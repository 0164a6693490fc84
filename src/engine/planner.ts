import type { Content } from '../content/content.js';
import { flexFieldsOf } from '../content/entry.js';
import { createLayout } from '../layout/create-layout.js';
import { cellOf, cellSteps } from '../layout/grid.js';
import { isPicture, sizeOf } from '../layout/item-fields.js';
import { clamp } from '../layout/numbers.js';
import { LAYOUT_RULES, type Options } from '../layout/options.js';
import type { LayoutName } from '../layout/types.js';
import { toWholePixels } from '../platform/device-pixels.js';
import { LARGEST_ROW, SMALLEST_ROW, type SettingName, type Settings } from '../settings.js';
import type { Measurements } from '../sizing/measurements.js';
import type { Ratios } from '../sizing/ratios.js';
import type { Plan } from '../viewport/line-index.js';
import type { Surface } from '../viewport/surface.js';

/** Columns need a length. In a gallery without a height, they take this share of the window's. */
const WINDOW_SHARE = 0.8;

export interface PlannerHost {
  settings: Settings;
  explicit: ReadonlySet<SettingName>;
  surface: Surface;
  content: Content;
  ratios: Ratios;
  measurements: Measurements;
  zoom: { arranged?: number; isActive: boolean };
}

/** Decides, from the settings, the container and the zoom, which layout is in force and with what options. */
export class Planner {
  readonly #host: PlannerHost;
  #signature?: string;

  constructor(host: PlannerHost) {
    this.#host = host;
  }

  /** The target height that the app asks for, by attribute or in CSS. */
  get target(): number {
    const { settings, explicit, surface } = this.#host;
    const styled = !explicit.has('targetRowHeight') && surface.rowHeight;
    return styled ? clamp(styled, SMALLEST_ROW, LARGEST_ROW) : settings.targetRowHeight;
  }

  get hasOwnTarget(): boolean {
    return this.#host.explicit.has('targetRowHeight') || !!this.#host.surface.rowHeight;
  }

  /** The thickness of a line when nothing is zoomed. */
  get baseHeight(): number {
    return this.#isGrid ? cellOf(this.#options()).thickness : this.target;
  }

  /** The only heights that the layout can have between two limits, if it cannot have all. */
  steps(min: number, max: number): number[] | undefined {
    return this.#isGrid ? cellSteps(this.#options(), min, max) : undefined;
  }

  /** A new plan, if anything that lines depend on has changed. */
  revise(): Plan | undefined {
    const [name, options] = this.#choose();
    const signature = JSON.stringify([name, options, this.#host.settings.sectionHeaderHeight]);
    if (signature === this.#signature) return undefined;
    this.#signature = signature;
    return this.#plan(name, options);
  }

  /** The plan for paper, which has only one direction to go in. */
  forPrint(): Plan {
    const [name, options] = this.#choose();
    return this.#plan(name, { ...options, flexDirection: 'row', flexWrap: 'wrap' });
  }

  get #isGrid(): boolean {
    const { settings, surface } = this.#host;
    return settings.layout === 'grid' && settings.flexWrap !== 'nowrap' && surface.width > 0;
  }

  #options(): Options {
    const { settings, explicit, surface } = this.#host;
    const isColumn = settings.flexDirection.startsWith('column');
    const isSingleLine = settings.flexWrap === 'nowrap';
    // The flex layout keeps the lengths that CSS would have.
    const painted = (gap: number): number =>
      settings.layout === 'flex' ? gap : toWholePixels(gap, surface.pixelRatio);
    const layoutSettings = Object.keys(LAYOUT_RULES).map((name) => [name, settings[name as SettingName]]);
    return {
      ...(Object.fromEntries(layoutSettings) as Options),
      targetRowHeight: this.target,
      gap: painted(explicit.has('gap') ? settings.gap : Math.max(surface.gap ?? settings.gap, 0)),
      rowGap: settings.rowGap && painted(settings.rowGap),
      columnGap: settings.columnGap && painted(settings.columnGap),
      width: surface.width || 1,
      // Rows do not depend on the height, so that a phone's toolbar sliding away breaks none anew.
      height: isSingleLine
        ? surface.height || undefined
        : isColumn
          ? surface.height || Math.round(surface.windowHeight * WINDOW_SHARE)
          : undefined,
      rtl: surface.rtl,
    };
  }

  #choose(): [LayoutName, Options] {
    const { settings, zoom } = this.#host;
    const { arranged } = zoom;
    const options = this.#options();
    const height = arranged ?? this.baseHeight;
    const isSquares = height <= (settings.gridBelow ?? 0);
    if (arranged || (isSquares && !this.#isGrid)) {
      options.maxRowHeight &&= (options.maxRowHeight * height) / options.targetRowHeight;
      options.columns = options.maxItemSize = undefined;
      options.targetRowHeight = height;
    }
    if (isSquares) options.itemAspectRatio = 1;
    return [isSquares ? 'grid' : settings.layout, options];
  }

  #plan(name: LayoutName, options: Options): Plan {
    const { settings, content, ratios, measurements, zoom } = this.#host;
    const shapes: Plan['shapes'] = {
      get count() {
        return content.count;
      },
      get sections() {
        return content.sections;
      },
      ratioAt: (index) => ratios.of(content.at(index)) ?? options.defaultAspectRatio,
      fieldsAt: (index) => flexFieldsOf(content.at(index)),
      measurementAt: (index) => measurements.orTypical(content.at(index), options.targetRowHeight),
      isLoaded: (index) => content.at(index) !== undefined,
      isSettled(index) {
        const entry = content.at(index);
        const fields = flexFieldsOf(entry);
        if (name === 'grid' || entry === null) return true;
        // A zoom has no time to follow a chain of lines from the start of the list.
        if (zoom.isActive && name === 'flex') return false;
        if (name !== 'flex' || isPicture(fields)) return !!ratios.of(entry);
        return !!((sizeOf(fields.width) && sizeOf(fields.height)) ?? measurements.of(entry));
      },
    };
    const isSingleLine = options.flexWrap === 'nowrap';
    return {
      layout: createLayout(name, options, shapes),
      shapes,
      headerSize: settings.sectionHeaderHeight,
      maxLines: isSingleLine ? undefined : options.maxLines,
      alignContent: isSingleLine ? 'flex-start' : options.alignContent,
    };
  }
}
