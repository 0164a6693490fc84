/** Who holds the anchor, and so whether the first visible item may take its place. */
export type Holder =
  /** The reader, at rest: it is the first visible item. */
  | 'reader'
  /** Nobody: the view or the list has moved, and when this update ends, the first visible item takes over. */
  | 'nobody'
  /** The same; but the view has yet to be sent back to it, so what is on screen now says nothing. */
  | 'return'
  /** A new plan, for this update: it stays the same item, however the lines come out. */
  | 'plan'
  /** A jump that has yet to land. */
  | 'jump'
  /** The target of a jump that has landed, until the reader scrolls or the list changes. */
  | 'target'
  /** Fingers, which have chosen the item between them. */
  | 'fingers'
  /** A motion that has no point of its own, and keeps the first visible item. */
  | 'motion';

export type Transition = keyof typeof TRANSITIONS;

/** What each event makes of each holder. One that is not listed stays. */
const TRANSITIONS = {
  scroll: { reader: 'nobody', return: 'nobody', jump: 'nobody', target: 'nobody' },
  /** The reader has gone to the end of a list whose last page has not arrived. */
  awaitEnd: { reader: 'target', nobody: 'target', return: 'target', jump: 'target' },
  edit: { reader: 'nobody', target: 'nobody' },
  resize: { reader: 'nobody' },
  replan: { reader: 'plan', nobody: 'plan', return: 'plan', target: 'plan' },
  jump: { reader: 'jump', nobody: 'jump', return: 'jump', plan: 'jump', target: 'jump' },
  /** The view has been lost, by printing or by a change of direction. */
  return: { reader: 'return', nobody: 'return', plan: 'return', target: 'jump' },
  rewind: {
    reader: 'return',
    nobody: 'return',
    plan: 'return',
    jump: 'return',
    target: 'return',
    fingers: 'motion',
  },
  /** An update has ended. */
  finish: { nobody: 'reader', return: 'reader', plan: 'reader', jump: 'target' },
} satisfies Record<string, Partial<Record<Holder, Holder>>>;

export const after = (transition: Transition, holder: Holder): Holder =>
  (TRANSITIONS[transition] as Partial<Record<Holder, Holder>>)[holder] ?? holder;

/** Whether the anchor is an item that was chosen, which may lie anywhere in the view. */
export const isChosen = (holder: Holder): boolean =>
  holder === 'jump' || holder === 'target' || holder === 'fingers';

/** Whether scrolling moves the anchor along, and does not replace it. */
export const isGripped = (holder: Holder): boolean => holder === 'fingers' || holder === 'motion';
