import 'flex-gallery';
import { find, findGallery } from '../shared/find.js';
import { createRandom } from '../shared/random.js';
import { mosaic } from './mosaic-layout.js';
import { styleContainer, styleItem } from './playground-css.js';
import { CONTAINER_FIELDS, ITEM_FIELDS, type Values } from './playground-fields.js';
import { buildForm } from './playground-form.js';

interface Item {
  number: number;
  values: Values;
}

const FIRST_ITEM_COUNT = 9;

const gallery = findGallery<HTMLElement>();
const nativeFlexbox = find('#native', HTMLElement);
const markup = find('#markup', HTMLElement);
const containerForm = find('#container', HTMLFormElement);
const itemForm = find('#item', HTMLFormElement);
const itemTitle = find('#item-title', HTMLElement);
const addButton = find('#add', HTMLButtonElement);
const removeButton = find('#remove', HTMLButtonElement);
const copyButton = find('#copy', HTMLButtonElement);

const containerValues: Values = { layout: 'flex', gap: '8', 'target-row-height': '90' };
const items: Item[] = [];
let chosenItem: Item | undefined;

function createBox(item: Item): HTMLElement {
  const box = document.createElement('div');
  box.className = item === chosenItem ? 'box chosen' : 'box';
  box.textContent = String(item.number);
  box.addEventListener('click', () => choose(item));
  return box;
}

function drawGallery(): void {
  for (const name of Object.keys(CONTAINER_FIELDS)) gallery.removeAttribute(name);
  const { layoutDelegate, ...attributes } = containerValues;
  for (const [name, value] of Object.entries(attributes)) gallery.setAttribute(name, value);
  gallery.layoutDelegate = layoutDelegate ? mosaic : undefined;
  const boxes = items.map((item) => {
    const box = createBox(item);
    for (const [name, value] of Object.entries(item.values)) box.setAttribute(`data-${name}`, value);
    return box;
  });
  gallery.replaceChildren(...boxes);
}

function drawNativeFlexbox(): void {
  styleContainer(nativeFlexbox, containerValues);
  const boxes = items.map((item) => {
    const box = createBox(item);
    styleItem(box, item.values);
    return box;
  });
  nativeFlexbox.replaceChildren(...boxes);
}

function attributesOf(values: Values, prefix = ''): string {
  const attributes = Object.entries(values).map(([name, value]) => ` ${prefix}${name}="${value}"`);
  return attributes.join('');
}

function drawMarkup(): void {
  const children = items.map(
    ({ number, values }) => `  <div${attributesOf(values, 'data-')}>${number}</div>`,
  );
  const { layoutDelegate, ...attributes } = containerValues;
  const lines = [`<flex-gallery${attributesOf(attributes)}>`, ...children, '</flex-gallery>'];
  if (layoutDelegate) lines.push('<!-- and in script: gallery.layoutDelegate = mosaic -->');
  markup.textContent = lines.join('\n');
}

function draw(): void {
  drawMarkup();
  drawGallery();
  drawNativeFlexbox();
}

function choose(item: Item | undefined): void {
  chosenItem = item;
  itemTitle.textContent = item ? `Item ${item.number}` : 'No items';
  removeButton.disabled = !item;
  if (item) buildForm(itemForm, ITEM_FIELDS, item.values, draw);
  else itemForm.replaceChildren();
  draw();
}

function addItem(): Item {
  const lastNumber = items.at(-1)?.number ?? 0;
  const number = lastNumber + 1;
  const random = createRandom(number);
  const width = random(60, 170).toFixed();
  const height = random(40, 100).toFixed();
  const item = { number, values: { width, height } };
  items.push(item);
  return item;
}

function removeChosenItem(): void {
  if (!chosenItem) return;
  const index = items.indexOf(chosenItem);
  items.splice(index, 1);
  choose(items[index] ?? items.at(-1));
}

addButton.addEventListener('click', () => choose(addItem()));
removeButton.addEventListener('click', removeChosenItem);
copyButton.addEventListener('click', () => navigator.clipboard.writeText(markup.textContent));
// A box hears its own clicks, but Enter goes to the tile around it.
gallery.addEventListener('item-activate', ({ detail }) => {
  if (detail.originalEvent.type === 'keydown') detail.item.click();
});

while (items.length < FIRST_ITEM_COUNT) addItem();
const growingItem = items[2];
growingItem.values.grow = '1';
buildForm(containerForm, CONTAINER_FIELDS, containerValues, draw);
choose(growingItem);
