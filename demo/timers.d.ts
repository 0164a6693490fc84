// The server needs Node's types, in which a timer is an object. The pages and the gallery's source
// are checked along with it, and run in a browser, where a timer is a number.
// The later declaration wins, so Node's have to load first.
/// <reference types="node" />

declare global {
  function setTimeout(callback: () => void, delay?: number): number;
}

export {};
