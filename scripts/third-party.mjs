// What the package carries of other projects.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { minifySheet } from './minify-styles.mjs';

export const NOTICES = {
  lit: '/*! Lit | Copyright 2017 Google LLC | SPDX-License-Identifier: BSD-3-Clause */',
  photoswipe: '/*! PhotoSwipe | Copyright 2014-2024 Dmytro Semenov | SPDX-License-Identifier: MIT */',
  thumbhash: '/*! ThumbHash | Copyright 2023 Evan Wallace | SPDX-License-Identifier: MIT */',
};

export const photoSwipeCss = () =>
  minifySheet(readFileSync(createRequire(import.meta.url).resolve('photoswipe/style.css'), 'utf8'));
