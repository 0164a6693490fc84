import { html } from 'lit';
import { $, countTiles, format, gallery } from '../shared/page.js';
import { random } from '../shared/pictures.js';

const WORDS =
  'alpine autumn bay birch canyon coast dawn dune fjord fog glacier harbour lake meadow moon old pier rain ridge river snow storm summer tide valley wild winter'.split(
    ' ',
  );

const chips = Array.from({ length: 50_000 }, (_, id) => {
  const next = random(id);
  const words = Array.from({ length: next(1, 3.4) }, () => WORDS[Math.floor(next(0, WORDS.length))]);
  return { id, text: words.join(' '), tone: Math.floor(next(0, 5)) };
});

gallery.renderItem = ({ id, text, tone }) =>
  html`<span class="chip tone-${tone}">${text} <small>${format(id + 1)}</small></span>`;
gallery.items = chips;
countTiles('chips');

$('#filter').oninput = ({ target }) =>
  (gallery.items = chips.filter(({ text }) => text.includes(target.value.trim().toLowerCase())));
$('#jump').onclick = () => gallery.scrollToIndex(39_999, { focus: true });
