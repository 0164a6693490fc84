import type { Content } from '../content/content.js';
import { flexFieldsOf } from '../content/entry.js';
import type { LayoutKind } from '../layout/contract.js';
import { justified } from '../layout/justified.js';
import { clamp } from '../layout/numbers.js';
import { LAYOUT_RULES, type Options } from '../layout/options.js';
import type { LayoutName } from '../layout/types.js';
import { toWholePixels } from '../platform/device-pixels.js';
import type { Ratios } from '../sizing/ratios.js';
import type { Plan } from '../viewport/blocks.js';
import type { ScrollGeometry } from '../viewport/scroll-geometry.js';
import { STACKED_LINES } from '../viewport/stacked-lines.js';
import { LARGEST_ROW, SMALLEST_ROW, type SettingName, type Settings } from './settings.js';

/** Columns need a length. In a gallery without a height, they take this share of the window's. */
const WINDOW_SHARE = 0.8;

export interface LayoutChoice {
  name: LayoutName | 'delegate';
  options: Options;
}

export interface LayoutHooks {
  /** A layout to use in place of the one that `layout` names. */
  readonly layoutName?: LayoutChoice['name'];
  /** May change which layout the settings ask for, and its options. */
  adjustLayout?(choice: LayoutChoice): void;
  /** Gives the layout for a choice, if it is one that the feature brings. */
  layoutFor?(choice: LayoutChoice): LayoutKind | undefined;
  /** May change how the lines of the chosen layout are made. */
  adjustPlan?(plan: Plan, choice: LayoutChoice): void;
  /** Changes whenever `adjustLayout` would do something else although the settings are the same. */
  readonly layoutVersion?: unknown;
}

export interface PlannerParts {
  settings: Settings;
  explicit: ReadonlySet<SettingName>;
  geometry: ScrollGeometry;
  content: Content;
  ratios: Ratios;
  features: LayoutHooks[];
}

const JUSTIFIED: LayoutKind = { create: justified };

/** Decides, from the settings, the container and the features, which layout is in force and with what options. */
export class Planner {
  readonly #parts: PlannerParts;
  #signature?: string;
  #checkedAgainst?: string;

  constructor(parts: PlannerParts) {
    this.#parts = parts;
  }

  /** The target height that the app asks for, by attribute or in CSS. */
  get target(): number {
    const { settings, explicit, geometry } = this.#parts;
    const styled = !explicit.has('targetRowHeight') && geometry.rowHeight;
    return styled ? clamp(styled, SMALLEST_ROW, LARGEST_ROW) : settings.targetRowHeight;
  }

  get hasOwnTarget(): boolean {
    return this.#parts.explicit.has('targetRowHeight') || !!this.#parts.geometry.rowHeight;
  }

  /** The thickness of a line, as the settings alone have it. */
  get baseHeight(): number {
    const choice = this.#choice();
    const thickness = this.#parts.geometry.width && this.#kindOf(choice).thickness?.(choice.options);
    return thickness || this.target;
  }

  /** Whether the plan may have changed by itself, without any input. It is cheap enough to ask in every frame. */
  get isOutdated(): boolean {
    return this.#circumstances !== this.#checkedAgainst;
  }

  /** The only heights that the layout can have between two limits, if it cannot have all. */
  steps(min: number, max: number): number[] | undefined {
    const choice = this.#choice();
    return this.#parts.geometry.width ? this.#kindOf(choice).steps?.(choice.options, min, max) : undefined;
  }

  /** A new plan, if anything that lines depend on has changed. */
  revise(): Plan | undefined {
    const choice = this.#adjustedChoice();
    const signature = JSON.stringify([choice, this.#parts.settings.sectionHeaderHeight]);
    this.#checkedAgainst = this.#circumstances;
    if (signature === this.#signature) return undefined;
    this.#signature = signature;
    return this.#plan(choice);
  }

  /** A plan like the one in force, but for some options. */
  planWith(overrides: Partial<Options>): Plan {
    const { name, options } = this.#adjustedChoice();
    return this.#plan({ name, options: { ...options, ...overrides } });
  }

  get #circumstances(): string {
    const { geometry, features } = this.#parts;
    return [geometry.width, geometry.height, ...features.map((feature) => feature.layoutVersion)].join();
  }

  /** Rows do not depend on the height, so that a phone's toolbar sliding away breaks none anew. */
  get #height(): number | undefined {
    const { settings, geometry } = this.#parts;
    if (settings.flexWrap === 'nowrap') return geometry.height || undefined;
    if (!settings.flexDirection.startsWith('column')) return undefined;
    return geometry.height || Math.round(geometry.windowHeight * WINDOW_SHARE);
  }

  #choice(): LayoutChoice {
    const { settings, explicit, geometry, features } = this.#parts;
    const name = features.find((feature) => feature.layoutName)?.layoutName ?? settings.layout;
    // The flex layout keeps the lengths that CSS would have.
    const painted = (gap: number): number =>
      name === 'flex' ? gap : toWholePixels(gap, geometry.pixelRatio);
    const layoutSettings = Object.keys(LAYOUT_RULES).map((name) => [name, settings[name as SettingName]]);
    const options: Options = {
      ...(Object.fromEntries(layoutSettings) as Options),
      targetRowHeight: this.target,
      gap: painted(explicit.has('gap') ? settings.gap : Math.max(geometry.gap ?? settings.gap, 0)),
      rowGap: settings.rowGap && painted(settings.rowGap),
      columnGap: settings.columnGap && painted(settings.columnGap),
      width: geometry.width || 1,
      height: this.#height,
      rtl: geometry.rtl,
    };
    return { name, options };
  }

  #adjustedChoice(): LayoutChoice {
    const choice = this.#choice();
    for (const feature of this.#parts.features) feature.adjustLayout?.(choice);
    return choice;
  }

  #kindOf(choice: LayoutChoice): LayoutKind {
    return this.#parts.features.map((feature) => feature.layoutFor?.(choice)).find(Boolean) ?? JUSTIFIED;
  }

  #plan(choice: LayoutChoice): Plan {
    const { settings, content, ratios, features } = this.#parts;
    const { options } = choice;
    const kind = this.#kindOf(choice);
    const shapes: Plan['shapes'] = {
      get count() {
        return content.count;
      },
      get sections() {
        return content.sections;
      },
      ratioAt: (index) => ratios.of(content.at(index)) ?? options.defaultAspectRatio,
      fieldsAt: (index) => flexFieldsOf(content.at(index)),
      measurementAt: () => ({ width: 0, height: 0, narrowest: 0 }),
      isLoaded: (index) => content.at(index) !== undefined,
      isSettled: (index) => content.at(index) === null || !!ratios.of(content.at(index)),
    };
    Object.assign(shapes, kind.shapes);
    const isSingleLine = options.flexWrap === 'nowrap';
    const layout = kind.create(options, shapes);
    const plan: Plan = {
      layout,
      maker: STACKED_LINES,
      shapes,
      headerSize: settings.sectionHeaderHeight,
      maxLines: isSingleLine ? undefined : options.maxLines && options.maxLines * (layout.abreast ?? 1),
      alignContent: isSingleLine ? 'flex-start' : options.alignContent,
    };
    for (const feature of features) feature.adjustPlan?.(plan, choice);
    return plan;
  }
}
