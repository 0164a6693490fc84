/** How many lines are added at once while the reader scrolls. */
const STRIDE_LINES = 4;

/**
 * How far tiles reach past the view, beyond the least that is kept. Lines come and go several at a time, so that
 * most scroll frames touch no element.
 */
export class Strides {
  before = 0;
  after = 0;

  /** The lines stay as they are until the view has used up the stride. `pitch` is the thickness of a line. */
  follow(step: number, pitch: number, viewLength: number): void {
    this.before += step;
    this.after -= step;
    if (this.before >= 0 && this.after >= 0) return;
    const stride = Math.min((STRIDE_LINES - 1) * pitch, viewLength);
    // A step that is longer than a stride would only throw its tiles away.
    const ahead = Math.abs(step) < stride ? stride : 0;
    this.before = step < 0 ? ahead : 0;
    this.after = step > 0 ? ahead : 0;
  }

  reset(): void {
    this.before = 0;
    this.after = 0;
  }
}
