import { createElement, PureComponent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Portal } from './portals.js';

export type Draw = (...args: unknown[]) => ReactNode;

interface Props {
  portal: Portal;
  draw?: Draw;
  onFailure(): void;
}

interface State {
  failed?: boolean;
  /** The item or section that `failed` is about. */
  subject?: unknown;
}

const Content = ({ portal, draw }: Props): ReactNode => draw?.(...portal.args);

/** One tile's or header's JSX. It is an error boundary, so that what throws costs only its own tile. */
export class PortalView extends PureComponent<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(): State {
    return { failed: true };
  }

  static getDerivedStateFromProps({ portal: { args } }: Props, { subject }: State): State | null {
    return args[0] === subject ? null : { subject: args[0], failed: false };
  }

  override componentDidCatch(error: unknown): void {
    this.props.portal.failure = { error };
    this.props.onFailure();
  }

  override render(): ReactNode {
    return this.state.failed
      ? null
      : createPortal(createElement(Content, this.props), this.props.portal.container);
  }
}
