/** Resolves just after the next frame has been painted. */
export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
