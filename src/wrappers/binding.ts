import { Portals, type DrawArguments } from './portals.js';
import {
  ELEMENT_PROPS,
  EVENTS,
  PLACES,
  RENDER_CALLBACKS,
  type AnyProps,
  type ElementProp,
  type RenderCallback,
} from './props.js';

const isPlace = (name: string): boolean => (PLACES as readonly string[]).includes(name);

/** Hands a component's props to its element, and the element's events to the listeners among them. */
export class Binding {
  // A new callback makes the gallery draw again, and so hear of the failure.
  readonly portals = new Portals((callback) => this.#bridge(callback));
  #element?: HTMLElement;
  #props: AnyProps = {};
  /** The places that were last assigned, as JSON, since a literal is a new object at each render. */
  readonly #places = new Map<string, string>();

  update(element: HTMLElement, props: AnyProps): void {
    const before = element === this.#element ? this.#props : this.#attach(element);
    this.#props = props;
    for (const callback of RENDER_CALLBACKS) {
      if (!props[callback] !== !before[callback]) this.#bridge(callback);
    }
    // Also those that are the same: an array may have been changed in place, or the reader's selection refused.
    for (const name of ELEMENT_PROPS) {
      if (props[name] !== undefined || before[name] !== undefined) this.#assign(element, name, props[name]);
    }
  }

  /** Gives the props that a new element has had: none. */
  #attach(element: HTMLElement): AnyProps {
    this.#element = element;
    this.#places.clear();
    for (const [prop, type] of Object.entries(EVENTS)) {
      element.addEventListener(type, (event) => (this.#props[prop] as EventListener | undefined)?.(event));
    }
    return {};
  }

  #assign(element: HTMLElement, name: ElementProp, value: unknown): void {
    if (isPlace(name)) {
      const json = JSON.stringify(value);
      if (json === this.#places.get(name)) return;
      this.#places.set(name, json);
      if (name === 'position' && !value) return;
    }
    // The server's HTML had the key as text. The same as a number would name another list.
    const isServersKey = name === 'listKey' && element.getAttribute('list-key') === String(value);
    Reflect.set(element, name, isServersKey ? String(value) : value);
  }

  /** The element's callback only opens a portal, so it stays the same however often the app's own changes. */
  #bridge(callback: RenderCallback): void {
    const open = (...args: DrawArguments): Node => this.portals.draw(callback, args);
    if (this.#element) Reflect.set(this.#element, callback, this.#props[callback] ? open : undefined);
  }
}
