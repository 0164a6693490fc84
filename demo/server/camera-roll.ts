// Twenty years of one person's photos: none on many days, a few on most others, and a great many on holiday.
import { createRandom, type Random } from '../shared/random.js';

const NEWEST_DAY = Date.UTC(2025, 11, 31);
const DAY_COUNT = 20 * 365;
const DAY_MS = 86_400_000;
const HOLIDAYS_A_YEAR = 3;

export interface Day {
  /** Such as 2025-12-31. */
  date: string;
  count: number;
}

/** Half of the days that have photos have no more than two. */
function countOnOrdinaryDay(random: Random, eagerness: number): number {
  const hasPhotos = random() < 0.8 * eagerness;
  return hasPhotos ? Math.round(Math.exp(4 * random() * random())) : 0;
}

/** The days that have photos, newest first. */
export function makeDays(): Day[] {
  const random = createRandom(1);
  const days: Day[] = [];
  let holidayLeft = 0;
  for (let daysAgo = 0; daysAgo < DAY_COUNT; daysAgo++) {
    // People take more photos every year.
    const eagerness = 1 - (0.7 * daysAgo) / DAY_COUNT;
    if (random() < HOLIDAYS_A_YEAR / 365) holidayLeft = Math.round(random(3, 15));
    const count = holidayLeft
      ? Math.round(random(20, 200) * eagerness)
      : countOnOrdinaryDay(random, eagerness);
    const date = new Date(NEWEST_DAY - daysAgo * DAY_MS).toISOString().slice(0, 10);
    if (count) days.push({ date, count });
    if (holidayLeft) holidayLeft--;
  }
  return days;
}
