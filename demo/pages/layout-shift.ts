/** TypeScript has no type for this entry, which only some browsers report. */
interface LayoutShift extends PerformanceEntry {
  value: number;
  hadRecentInput: boolean;
}

/** Keeps the sum of the page's layout shifts in `output`, where the browser reports them. */
export function showLayoutShift(output: HTMLElement): void {
  if (!PerformanceObserver.supportedEntryTypes.includes('layout-shift')) {
    output.textContent = 'Shift not reported';
    return;
  }

  let total = 0;

  function showTotal(): void {
    output.textContent = `Layout shift ${total.toFixed(4)}`;
  }

  const observer = new PerformanceObserver((entries) => {
    for (const shift of entries.getEntries() as LayoutShift[]) {
      // A reader who resizes the window expects things to move.
      if (!shift.hadRecentInput) total += shift.value;
    }
    showTotal();
  });
  // With `buffered`, shifts from before this script count too.
  observer.observe({ type: 'layout-shift', buffered: true });
  showTotal();
}
