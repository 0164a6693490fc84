import { RULES, type SettingName, type Settings } from './settings.js';

type Need = string | ((value: unknown) => string | undefined);

/** Which feature a setting needs, once it is not at its default. */
const NEEDS: Partial<Record<SettingName, Need>> = {
  layout: String,
  flexWrap: (value) => (value === 'nowrap' ? 'flex' : undefined),
  source: 'source',
  sections: (value) => ((value as unknown[]).length ? 'sections' : undefined),
  loadMore: 'feed',
  loadPrevious: 'feed',
  rowDividers: 'dividers',
  columnDividers: 'dividers',
  zoomable: 'zoom',
  doubleTapZoom: 'zoom',
  snapPoints: 'zoom',
  zoomMin: 'zoom',
  zoomMax: 'zoom',
  gridBelow: 'zoom',
  restorationId: 'restoration',
  selectable: 'selection',
  entrance: 'entrance',
  packSections: 'pack-sections',
  layoutDelegate: 'layout-delegate',
  resolveSrc: 'resolve-src',
  renderOverlay: 'overlay',
  animateEdits: 'animate-edits',
  lightbox: 'lightbox',
};

export const FEATURE_SETTINGS = Object.keys(NEEDS) as SettingName[];

export function featureNeededBy(name: SettingName, settings: Settings): string | undefined {
  const need = NEEDS[name];
  const value = settings[name];
  if (value === RULES[name].fallback) return undefined;
  return typeof need === 'function' ? need(value) : need;
}
