// The options of the playground.

/** A list of choices, whose first is the default; or the placeholder of a text box. */
export type Field = string[] | string;
export type Fields = Record<string, Field>;
/** The fields that are not at their default. */
export type Values = Record<string, string>;

const EDGES = ['flex-start', 'flex-end', 'center'];
const SPACES = ['space-between', 'space-around', 'space-evenly'];
const ALIGNMENTS = ['stretch', ...EDGES, 'baseline'];
const DIVIDERS = ['none', 'between', 'start end', 'start between end'];

export const CONTAINER_FIELDS: Fields = {
  layout: ['justified', 'grid', 'flex', 'masonry'],
  layoutDelegate: ['none', 'mosaic'],
  'flex-direction': ['row', 'row-reverse', 'column', 'column-reverse'],
  'flex-wrap': ['wrap', 'nowrap', 'wrap-reverse'],
  'justify-content': [...EDGES, ...SPACES],
  'align-items': ALIGNMENTS,
  'align-content': ['stretch', ...EDGES, ...SPACES],
  dir: ['ltr', 'rtl'],
  gap: '4',
  'row-gap': '',
  'column-gap': '',
  'max-lines': 'none',
  'row-dividers': DIVIDERS,
  'column-dividers': DIVIDERS,
  'target-row-height': '200',
  'max-row-height': '',
  'last-row': ['auto', 'natural', 'justify', 'hide'],
  'min-row-fill': '0.8',
  'caption-height': '0',
  columns: '',
  'max-item-size': '',
  'item-aspect-ratio': '1',
};

export const ITEM_FIELDS: Fields = {
  width: 'auto',
  height: 'auto',
  order: '0',
  grow: '0',
  shrink: '1',
  basis: 'auto',
  'align-self': ['auto', ...ALIGNMENTS],
  'min-width': '',
  'max-width': '',
  'min-height': '',
  'max-height': '',
  margin: '0',
  baseline: '',
  'wrap-before': ['false', 'true'],
};
