'use client';
import { createComponent } from '@lit/react';
import * as React from 'react';
import { FlexGallery as GalleryElement } from '../index.js';
import type { GalleryItem } from '../layout/types.js';
import type { SettingName } from '../core/settings.js';
import type { GalleryEventMap, GallerySection, RenderContext } from '../types.js';
import { PortalView, type Draw } from './portal-view.js';
import { Portals } from './portals.js';

const EVENTS = {
  onItemActivate: 'item-activate',
  onRangeChange: 'range-change',
  onZoomChange: 'zoom-change',
  onSelectionChange: 'selection-change',
  onGalleryError: 'gallery-error',
} as const;

type ElementProp = Exclude<SettingName, 'renderItem' | 'renderSection'> | 'position' | 'selection';

export type FlexGalleryProps<Item extends object = GalleryItem> = React.HTMLAttributes<HTMLElement> &
  Partial<Pick<GalleryElement<Item>, ElementProp>> & {
    [Prop in keyof typeof EVENTS]?: (event: GalleryEventMap<Item>[(typeof EVENTS)[Prop]]) => void;
  } & {
    ref?: React.Ref<GalleryElement<Item>>;
    renderItem?: (item: Item, context: RenderContext) => React.ReactNode;
    renderSection?: (section: GallerySection) => React.ReactNode;
  };

const Wrapped = createComponent({
  react: React,
  tagName: 'flex-gallery',
  elementClass: GalleryElement,
  events: EVENTS,
});

function Gallery(
  props: Omit<FlexGalleryProps, 'ref'>,
  ref: React.ForwardedRef<GalleryElement>,
): React.ReactNode {
  const { renderItem, renderSection, position, children, ...rest } = props;
  const element = React.useRef<GalleryElement>(null);
  const [portals] = React.useState(() => new Portals());
  const open = React.useSyncExternalStore(portals.subscribe, portals.getSnapshot, portals.getSnapshot);
  const [failures, onFailure] = React.useReducer((count: number) => count + 1, 0);
  // New callbacks make the gallery draw again, and so hear of a failure.
  const bridge = React.useMemo(
    () => ({
      renderItem: (item: GalleryItem, context: RenderContext) =>
        portals.draw(context.signal, 'renderItem', [item, context]),
      renderSection: (section: GallerySection) => portals.draw(section, 'renderSection', [section]),
    }),
    [portals, failures],
  );
  React.useImperativeHandle(ref, () => element.current as GalleryElement, []);
  // The other props are assigned at every render, which for this one would keep pulling the reader back.
  React.useLayoutEffect(() => {
    if (position && element.current) element.current.position = position;
  }, [JSON.stringify(position)]);

  const views = open.map((portal) =>
    React.createElement(PortalView, {
      key: portal.key,
      portal,
      draw: props[portal.callback] as Draw | undefined,
      onFailure,
    }),
  );
  const own = {
    ref: element,
    renderItem: renderItem && bridge.renderItem,
    renderSection: renderSection && bridge.renderSection,
  };
  return React.createElement(Wrapped, { ...(rest as object), ...own }, children, views);
}

/** `<flex-gallery>` for React. `renderItem` and `renderSection` return JSX, which keeps its context. */
export const FlexGallery = React.forwardRef(Gallery) as <Item extends object = GalleryItem>(
  props: FlexGalleryProps<Item>,
) => React.ReactNode;
