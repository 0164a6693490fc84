import type { RatioHooks } from '../sizing/ratios.js';

/** How features take part in what the default tile shows. */
export type PictureHooks = RatioHooks;
