import type { Field, Fields, Values } from './playground-fields.js';

function createControl(field: Field): HTMLInputElement | HTMLSelectElement {
  if (typeof field === 'string') {
    const input = document.createElement('input');
    input.placeholder = field;
    return input;
  }
  const select = document.createElement('select');
  for (const choice of field) select.append(new Option(choice));
  return select;
}

/** Fills a form with a control for each field. The controls edit `values`, then call `onChange`. */
export function buildForm(form: HTMLFormElement, fields: Fields, values: Values, onChange: () => void): void {
  const labels = Object.entries(fields).map(([name, field]) => {
    const control = createControl(field);
    const defaultValue = control.value;
    control.name = name;
    control.value = values[name] ?? defaultValue;
    control.addEventListener('input', () => {
      if (control.value === defaultValue) delete values[name];
      else values[name] = control.value;
      onChange();
    });
    const label = document.createElement('label');
    label.append(name, control);
    return label;
  });
  form.replaceChildren(...labels);
}
