// The contract between the core and a feature. It is private: only this package's features use it.
import type { CSSResult } from 'lit';
import type { Content, SuppliedList } from '../content/content.js';
import type { Edit } from '../content/edit.js';
import type { Report, Sight } from '../content/entry.js';
import type { Range } from '../layout/types.js';
import type { Attributes } from '../platform/dom.js';
import type { Ratios } from '../sizing/ratios.js';
import type { HeaderParts } from '../tiles/look.js';
import type { PaintHooks, Painter, Scene } from '../tiles/painter.js';
import type { PictureHooks } from '../tiles/picture-hooks.js';
import type { Tile } from '../tiles/tile.js';
import type { GalleryEventMap } from '../types.js';
import type { Navigator } from '../viewport/navigator.js';
import type { ScrollGeometry } from '../viewport/scroll-geometry.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Clicks, ClickHooks } from './clicks.js';
import type { FeatureApis } from './feature-apis.js';
import type { KeyHooks } from './keyboard.js';
import type { NoticePlaces } from './notices.js';
import type { LayoutHooks, Planner } from './planner.js';
import type { SettingName, Settings } from './settings.js';
import type { ShadowTree } from './shadow-tree.js';

/** What is known of the update that is running. */
export interface UpdateState {
  /** The app has given new input: a setting, items, a selection. */
  hasInput: boolean;
  /** More than the scroll offset may have changed: the input, or the page around the gallery. */
  isDirty: boolean;
  hasScrolled: boolean;
  /** Whole views are passing unseen, so nothing is worth fetching. */
  isFlying: boolean;
  /** The reader has only just come here from afar, and may not stay. */
  hasJustJumped?: boolean;
  /** Lines are passing, or moving, too fast for an animation of their own. */
  isHurried: boolean;
}

/** A feature of one gallery. Every member is optional. The hooks of an update are in the order in which they run. */
export interface Feature extends LayoutHooks, PaintHooks, PictureHooks, ClickHooks, KeyHooks {
  /** The gallery is in a page, until the signal aborts. */
  connect?(signal: AbortSignal): void;

  /** Read: the reader has scrolled. */
  onScroll?(): void;

  /** Take in changes: the old list can still be read. May give indexes that the edit has to answer for. */
  prepare?(): number[] | void;
  /** A kind of content: the list to show in place of `items` or the children. */
  supplyList?(sight: Sight, isRenamed: boolean): SuppliedList | undefined;
  /** The list has changed, so whatever is kept by index has to follow. */
  apply?(edit: Edit): void;
  /** The list and the settings are now those of this update. */
  takeChanges?(edit?: Edit): void;

  /** Lay out: runs in every update, also while the gallery is not rendered. */
  advance?(update: UpdateState): void;
  /** Lines have been broken anew, for an edit, a size or another plan. */
  onReflow?(): void;
  /** May move the anchor, just before the view is found from it. */
  steer?(isReplanned: boolean): void;

  /** Paint: may add to what is about to be drawn. `PaintHooks` follow. */
  compose?(scene: Scene): void;
  /** Gives the items that turn out to have another size. They are laid out and painted again. */
  measure?(tiles: Tile[]): Range[];

  /** Fetch: the view's own pictures have been asked for. */
  fetch?(update: UpdateState): void;
  /** The last hook of every update. */
  finish?(update: UpdateState): void;

  /** Outside an update: the app has assigned a setting. */
  onAssign?(name: SettingName): void;
  /** The view is about to be sent somewhere, by the app or else by a key or a link. */
  onJump?(isByApp: boolean): void;
  /** Scrolling or zooming has come to rest. */
  onRest?(): void;
  retry?(): void;
  refresh?(): void;

  /** May change the role and the states of the element that holds the tiles. */
  describeList?(attributes: Attributes): void;
  decorateHeader?(header: HeaderParts): void;
  /** Which notices it wants shown. */
  readonly notices?: NoticePlaces;
  /** More items may yet come after the last one. */
  readonly canGrow?: boolean;
  /** The least distance past the view that it needs tiles for. */
  readonly overscan?: number;
  /** For how many views past the reader's own it wants items ready. */
  readonly viewsAhead?: number;
  /** It is moving the tiles from frame to frame, so sharpening and measuring them can wait. */
  readonly isMoving?: boolean;
}

export type Emit = <Type extends keyof GalleryEventMap>(
  type: Type,
  detail: GalleryEventMap[Type]['detail'],
) => void;

/** What the core lends to features. Each takes what it needs of this with `Pick`. */
export interface FeatureHost {
  readonly element: HTMLElement;
  readonly settings: Settings;
  readonly content: Content;
  readonly ratios: Pick<Ratios, 'of' | 'find'>;
  readonly geometry: ScrollGeometry;
  readonly viewport: Viewport;
  readonly navigator: Pick<Navigator, 'position' | 'isSteering' | 'isRestoring' | 'restore' | 'cancel'>;
  readonly planner: Pick<Planner, 'target' | 'hasOwnTarget' | 'baseHeight' | 'steps' | 'planWith'>;
  readonly painter: Pick<Painter, 'pool' | 'tiles' | 'tileOf' | 'paint' | 'loadPictures'>;
  readonly tree: Pick<ShadowTree, 'list' | 'mark' | 'measure' | 'useStyles'>;
  readonly clicks: Pick<Clicks, 'deliver'>;
  readonly report: Report;
  readonly emit: Emit;
  /** Updates in a microtask, reading everything anew. */
  requestUpdate(): void;
  /** Updates before the next paint, for motion. */
  requestFrame(): void;
  /** While paused, the gallery does not update. */
  pause(isPaused: boolean): void;
  /** Brings an item to the start of the view, at once. */
  showItem(index: number): void;
  /** Whether some feature is moving the tiles. */
  isMoving(): boolean;
  /** For how many views past the reader's own some feature wants items ready. */
  viewsAhead(): number;
  /** Runs a hook of every feature, for what one feature has to tell the others. */
  tell(call: (feature: Feature) => void): void;
  /** What the element can ask of another feature. With `makes`, it is made if it has been imported. */
  find<Name extends keyof FeatureApis>(name: Name, makes?: boolean): FeatureApis[Name] | undefined;
}

/** What a feature's entry file registers. It is made for a gallery when a setting or a method first needs it. */
export interface FeatureDefinition<Made extends Feature = Feature> {
  name: string;
  /** For the shadow root. */
  styles?: CSSResult;
  create(host: FeatureHost): Made;
  /** For a feature that no setting turns on: whether the gallery needs it now. */
  isNeeded?(host: FeatureHost): boolean;
  /** Runs while an element is being made, when its children are still laid out by the page. */
  beforeUpgrade?(element: HTMLElement): void;
  /** For one that an event turns on: listens for that, and then calls `use`. */
  watch?(host: FeatureHost, use: () => Made, signal: AbortSignal): void;
}
