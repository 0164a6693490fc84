// Draws a landscape as SVG.
import { mixChannels } from './colours.js';
import { chooseLandscape, hasWater, type Landscape, type Scene } from './landscape.js';
import { SKYLINES, type Terrain } from './skyline.js';

const STAR_COUNT = 40;

function terrainOf(scene: Scene, nearness: number): Terrain {
  if (scene === 'Hills') return 'hills';
  if (scene === 'A city') return 'towers';
  // A forest has mountains behind it.
  if (scene === 'A forest' && nearness > 0) return 'trees';
  return 'peaks';
}

function drawSky({ width, height, light }: Landscape): string {
  return `<linearGradient id="sky" x2="0" y2="1">
<stop stop-color="${light.sky}"/><stop offset=".62" stop-color="${light.horizon}"/>
</linearGradient>
<rect width="${width}" height="${height}" fill="url(#sky)"/>`;
}

function drawStars({ width, light, random }: Landscape): string {
  if (light.name !== 'by night') return '';
  const stars = Array.from({ length: STAR_COUNT }, () => {
    const x = Math.floor(random(0, width));
    const y = Math.floor(random(0, 280));
    const radius = random(1, 2.4).toFixed(1);
    return `<circle cx="${x}" cy="${y}" r="${radius}" fill="#fffc"/>`;
  });
  return stars.join('');
}

function drawSun({ width, light, random }: Landscape): string {
  const x = Math.round(random(0.15, 0.85) * width);
  const y = Math.round(random(110, 250));
  const radius = Math.round(random(20, 48));
  return `<radialGradient id="glow">
<stop stop-color="${light.sun}" stop-opacity=".7"/><stop offset="1" stop-color="${light.sun}" stop-opacity="0"/>
</radialGradient>
<circle cx="${x}" cy="${y}" r="${radius * 4}" fill="url(#glow)"/>
<circle cx="${x}" cy="${y}" r="${radius}" fill="${light.sun}"/>`;
}

/** Layers of land down to the shore, each nearer and darker than the last. */
function drawLand({ width, scene, light, random }: Landscape, shore: number): string {
  const layerCount = hasWater(scene) ? 3 : 5;
  // The land reaches past both sides, so that its ends do not show.
  const left = -30;
  const right = width + 90;
  const layers = Array.from({ length: layerCount }, (_, index) => {
    const nearness = index / (layerCount - 1);
    const base = hasWater(scene) ? shore - 70 + nearness * 75 : 320 + nearness * 260;
    const traceSkyline = SKYLINES[terrainOf(scene, nearness)];
    const points = traceSkyline(random, { left, right, base, nearness });
    const outline = points.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' ');
    const colour = `rgb(${mixChannels(light.horizon, light.land, 0.25 + nearness * 0.75).join()})`;
    return `<path d="M${left},${shore} ${outline} ${right},${shore}" fill="${colour}"/>`;
  });
  return layers.join('');
}

/** Mirrors what is above the shore, and tints it. */
function drawWater({ width, height, light }: Landscape, shore: number): string {
  return `<use href="#scenery" transform="matrix(1 0 0 -1 0 ${2 * shore})"/>
<rect y="${shore}" width="${width}" height="${height}" fill="${light.sky}" opacity=".45"/>`;
}

export function drawPicture(id: number): string {
  const landscape = chooseLandscape(id);
  const { width, height, scene, random } = landscape;
  const shore = hasWater(scene) ? Math.round(random(380, 450)) : height;
  const scenery = [drawSky(landscape), drawStars(landscape), drawSun(landscape), drawLand(landscape, shore)];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<clipPath id="above-shore"><rect width="${width}" height="${shore}"/></clipPath>
<g id="scenery" clip-path="url(#above-shore)">${scenery.join('')}</g>
${hasWater(scene) ? drawWater(landscape, shore) : ''}
</svg>`;
}
