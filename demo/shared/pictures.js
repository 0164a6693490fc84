// Landscapes drawn from a number, so that the demo needs no photos and no network.

export function random(seed) {
  let state = Math.imul(seed + 7, 0x9e3779b1);
  return (min = 0, max = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b);
    return min + (((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * (max - min);
  };
}

/** Each shape about as often as cameras and phones make it. */
const SHAPES = [
  [30, 4 / 3],
  [27, 3 / 2],
  [13, 3 / 4],
  [11, 2 / 3],
  [8, 16 / 9],
  [6, 1],
  [3, 5 / 4],
  [1, 9 / 16],
  [1, 3],
].flatMap(([share, ratio]) => Array(share).fill(ratio));

/** Name, the top of the sky, the horizon, the sun, and the nearest land. */
const LIGHTS = [
  ['at dawn', '#5b7fb8', '#fbd5b5', '#fff6e0', '#27344f'],
  ['at sunset', '#4a2c6d', '#ff9a5a', '#ffe9a8', '#24122f'],
  ['at noon', '#2f86d6', '#d5eefb', '#ffffff', '#17492f'],
  ['by night', '#070b24', '#35508c', '#f2f4ff', '#04060f'],
  ['in mist', '#9fb8bd', '#eef2ea', '#ffffff', '#243f3c'],
  ['in autumn', '#6fa5b8', '#fbe7b8', '#fffbe8', '#6b2a12'],
  ['at dusk', '#1d2b64', '#f29bb0', '#ffe3d8', '#1a1633'],
  ['in the heat', '#e58a4e', '#fde2a7', '#fffdf0', '#7c2f1c'],
  ['in spring', '#58b4d1', '#f1f8d8', '#ffffff', '#2f6b2a'],
];
const SCENES = ['Mountains', 'Hills', 'A lake', 'A forest', 'A city'];
const HEIGHT = 600;

function choose(id) {
  const next = random(id);
  const pick = (list) => list[Math.floor(next(0, list.length))];
  return { next, width: Math.round(HEIGHT * pick(SHAPES)), scene: pick(SCENES), light: pick(LIGHTS) };
}

export function describePicture(id) {
  const { width, scene, light } = choose(id);
  return { id, width, height: HEIGHT, alt: `${scene} ${light[0]}`, placeholder: light[1] };
}

function mix(from, to, share) {
  const channel = (colour, n) => parseInt(colour.slice(1 + 2 * n, 3 + 2 * n), 16);
  return `rgb(${[0, 1, 2].map((n) => Math.round(channel(from, n) + (channel(to, n) - channel(from, n)) * share))})`;
}

/** The outline of one layer of land, from left to right. */
function skyline(next, kind, width, base, depth) {
  const [phase, length] = [next(0, 7), next(90, 190)];
  const swell = (x) => base + Math.sin(x / length + phase) * 26 + Math.sin(x / 67 + 2 * phase) * 7;
  const points = [];
  for (let x = -30, y = base - next(0, 90); x < width + 90;) {
    if (kind === 'peaks') {
      points.push([x, y]);
      y += next(-34, 34) + (base - 60 - y) * 0.12;
      x += next(12, 46);
    } else if (kind === 'trees') {
      const size = next(9, 17) * (1 + depth * 1.6);
      points.push([x, swell(x)], [x + size / 2, swell(x) - size * next(1.4, 2.6)]);
      x += size * 0.9;
    } else if (kind === 'towers') {
      const [size, top] = [next(18, 52), base - next(0, 1) ** 2 * 170];
      points.push([x, top], [x + size, top]);
      x += size;
    } else {
      points.push([x, swell(x)]);
      x += 12;
    }
  }
  return points.map((point) => point.map(Math.round)).join(' ');
}

export function drawPicture(id) {
  const { next, width, scene, light } = choose(id);
  const [name, sky, horizon, sun, land] = light;
  const hasWater = scene === 'A lake' || scene === 'A city';
  const shore = hasWater ? Math.round(next(380, 450)) : HEIGHT;
  const [sunX, sunY, radius] = [next(0.15, 0.85) * width, next(110, 250), next(20, 48)].map(Math.round);
  const star = () =>
    `<circle cx="${next(0, width) | 0}" cy="${next(0, 280) | 0}" r="${next(1, 2.4).toFixed(1)}" fill="#fffc"/>`;
  const stars = name === 'by night' ? Array.from({ length: 40 }, star).join('') : '';
  const count = hasWater ? 3 : 5;
  const layers = Array.from({ length: count }, (_, n) => {
    const depth = n / (count - 1);
    const kind = { Hills: 'hills', 'A city': 'towers', 'A forest': n ? 'trees' : 'peaks' }[scene] ?? 'peaks';
    const base = hasWater ? shore - 70 + depth * 75 : 320 + depth * 260;
    const outline = skyline(next, kind, width, base, depth);
    return `<path d="M-30,${shore} ${outline} ${width + 90},${shore}" fill="${mix(horizon, land, 0.25 + depth * 0.75)}"/>`;
  });
  const water = `<use href="#s" transform="matrix(1 0 0 -1 0 ${2 * shore})"/><rect y="${shore}" width="${width}" height="${HEIGHT}" fill="${sky}" opacity=".45"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}">
<linearGradient id="k" x2="0" y2="1"><stop stop-color="${sky}"/><stop offset=".62" stop-color="${horizon}"/></linearGradient>
<radialGradient id="g"><stop stop-color="${sun}" stop-opacity=".7"/><stop offset="1" stop-color="${sun}" stop-opacity="0"/></radialGradient>
<clipPath id="c"><rect width="${width}" height="${shore}"/></clipPath>
<g id="s" clip-path="url(#c)"><rect width="${width}" height="${HEIGHT}" fill="url(#k)"/>${stars}
<circle cx="${sunX}" cy="${sunY}" r="${radius * 4}" fill="url(#g)"/><circle cx="${sunX}" cy="${sunY}" r="${radius}" fill="${sun}"/>
${layers.join('')}</g>${hasWater ? water : ''}</svg>`;
}

/** An item that draws its picture only when it is asked for it. */
class Picture {
  constructor(id) {
    Object.assign(this, describePicture(id));
  }

  get src() {
    return `data:image/svg+xml,${encodeURIComponent(drawPicture(this.id))}`;
  }
}

export const makePictures = (count) => Array.from({ length: count }, (_, id) => new Picture(id));
