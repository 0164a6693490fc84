import type { RatioHooks } from '../sizing/ratios.js';
import type { PictureSupply } from './picture.js';

/** How features take part in what the default tile shows. */
export interface PictureHooks extends RatioHooks {
  /** While it is set, pictures come from this, and not straight from the items' own URLs. */
  readonly pictureSupply?: PictureSupply;
}
