import { $, gallery } from '../shared/page.js';
import { random } from '../shared/pictures.js';
import { buildForm, CONTAINER_FIELDS, ITEM_FIELDS } from './playground-fields.js';

const CONTAINER_CSS = [
  'flex-direction',
  'flex-wrap',
  'justify-content',
  'align-items',
  'align-content',
  'gap',
  'row-gap',
  'column-gap',
];
const FLEX_FACTORS = ['grow', 'shrink', 'basis'];

const container = { layout: 'flex', gap: '8', 'target-row-height': '90' };
const items = [];
let chosen;

const entriesOf = (values) => Object.entries(values).filter(([, value]) => value !== undefined);
const withUnits = (value) => value.replace(/(^|\s)(-?[\d.]+)(?=\s|$)/g, '$1$2px');

function addItem() {
  const number = (items.at(-1)?.number ?? 0) + 1;
  const next = random(number);
  const [width, height] = [next(60, 170), next(40, 100)].map((size) => `${Math.round(size)}`);
  items.push({ number, values: { width, height } });
}

function boxOf(item) {
  const box = Object.assign(document.createElement('div'), { className: 'box', textContent: item.number });
  box.classList.toggle('chosen', item === chosen);
  box.onclick = () => choose(item);
  return box;
}

function drawGallery() {
  for (const name in CONTAINER_FIELDS) gallery.removeAttribute(name);
  for (const [name, value] of entriesOf(container)) gallery.setAttribute(name, value);
  gallery.replaceChildren(...items.map(boxOf));
  items.forEach((item, n) => {
    for (const [name, value] of entriesOf(item.values)) {
      gallery.children[n].setAttribute(`data-${name}`, value);
    }
  });
}

function drawNative() {
  const native = $('#native');
  native.dir = container.dir ?? 'ltr';
  native.style.cssText = '';
  for (const name of CONTAINER_CSS) {
    if (container[name]) native.style.setProperty(name, withUnits(container[name]));
  }
  native.replaceChildren(...items.map(boxOf));
  items.forEach((item, n) => {
    for (const [name, value] of entriesOf(item.values)) {
      const isPlainNumber = /order|grow|shrink/.test(name);
      native.children[n].style.setProperty(
        FLEX_FACTORS.includes(name) ? `flex-${name}` : name,
        isPlainNumber ? value : withUnits(value),
      );
    }
  });
}

function draw() {
  const attributes = (values, prefix = '') =>
    entriesOf(values)
      .map(([name, value]) => ` ${prefix}${name}="${value}"`)
      .join('');
  const children = items.map(
    ({ number, values }) => `  <div${attributes(values, 'data-')}>${number}</div>\n`,
  );
  $('#markup').textContent = `<flex-gallery${attributes(container)}>\n${children.join('')}</flex-gallery>`;
  drawGallery();
  drawNative();
}

const editorOf = (values) => (name, value) => {
  values[name] = value;
  draw();
};

function choose(item) {
  chosen = item;
  $('#item-title').textContent = item ? `Item ${item.number}` : 'No items';
  $('#remove').disabled = !item;
  buildForm($('#item'), item ? ITEM_FIELDS : {}, item?.values, editorOf(item?.values));
  draw();
}

$('#add').onclick = () => {
  addItem();
  choose(items.at(-1));
};
$('#remove').onclick = () => {
  const at = items.indexOf(chosen);
  items.splice(at, 1);
  choose(items[at] ?? items.at(-1));
};
$('#copy').onclick = () => navigator.clipboard.writeText($('#markup').textContent);
gallery.addEventListener(
  'item-activate',
  ({ detail }) => detail.originalEvent.type === 'keydown' && detail.item.click(),
);

for (let n = 0; n < 9; n++) addItem();
items[2].values.grow = '1';
buildForm($('#container'), CONTAINER_FIELDS, container, editorOf(container));
choose(items[2]);
