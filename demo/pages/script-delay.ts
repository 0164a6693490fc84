// How late the gallery's script comes. The page's buttons submit a form, which reloads it with `?delay=…`.
import { find } from '../shared/find.js';

export interface Delay {
  /** The value of its button. */
  name: string;
  /** Without it, the script never comes. */
  milliseconds?: number;
}

const DEFAULT_DELAY: Delay = { name: '1s', milliseconds: 1000 };
const DELAYS: Delay[] = [
  { name: 'none', milliseconds: 0 },
  DEFAULT_DELAY,
  { name: '3s', milliseconds: 3000 },
  { name: 'never' },
];

export function chosenDelay(): Delay {
  const chosenName = new URLSearchParams(location.search).get('delay');
  return DELAYS.find(({ name }) => name === chosenName) ?? DEFAULT_DELAY;
}

export function markDelayButton({ name }: Delay): void {
  const button = find(`button[name="delay"][value="${name}"]`, HTMLButtonElement);
  button.setAttribute('aria-current', 'true');
}
