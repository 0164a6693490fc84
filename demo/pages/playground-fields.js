// The options of the playground. A list is a choice, whose first entry is the default; anything else is typed.
const EDGES = ['flex-start', 'flex-end', 'center'];
const SPACES = ['space-between', 'space-around', 'space-evenly'];
const ALIGNMENTS = ['stretch', ...EDGES, 'baseline'];
const DIVIDERS = ['none', 'between', 'start end', 'start between end'];

export const CONTAINER_FIELDS = {
  layout: ['justified', 'grid', 'flex'],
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

export const ITEM_FIELDS = {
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

/** Fills a form with a control for each field. `onChange` gets no value for a field that is back at its default. */
export function buildForm(form, fields, values, onChange) {
  const rows = Object.entries(fields).map(([name, field]) => {
    const isChoice = Array.isArray(field);
    const control = document.createElement(isChoice ? 'select' : 'input');
    const fallback = isChoice ? field[0] : '';
    if (isChoice) control.append(...field.map((choice) => new Option(choice)));
    else control.placeholder = field;
    control.name = name;
    control.value = values[name] ?? fallback;
    control.oninput = () => onChange(name, control.value === fallback ? undefined : control.value);
    const label = document.createElement('label');
    label.append(name, control);
    return label;
  });
  form.replaceChildren(...rows);
}
