import { DEFAULT_SNAP_POINTS, type Settings } from '../../core/settings.js';
import { unusable, type Complain } from '../../layout/rules.js';

/** The smallest and largest heights of the zoom. */
export function zoomLimits(
  { snapPoints, zoomMin, zoomMax }: Settings,
  complain?: Complain,
): [number, number] {
  const points = snapPoints === 'none' ? DEFAULT_SNAP_POINTS : snapPoints;
  const first = points[0];
  const last = points[points.length - 1];
  const min = zoomMin ?? first;
  const max = zoomMax ?? last;
  if (min <= max) return [min, max];
  complain?.(unusable('zoom-min', min, `at most zoom-max, which is ${max}`));
  return [first, last];
}
