import type * as React from 'react';

interface Props {
  children?: React.ReactNode;
}

/** Options for a root that keep React from reporting what a boundary handled or a retry cured. */
export const QUIET_ROOT = {onCaughtError(): void {}, onRecoverableError(): void {}};

/** An error boundary that shows nothing and tells `onError`. */
export function boundaryOf(react: typeof React, onError: (error: unknown) => void): React.ComponentType<Props> {
  return class Boundary extends react.Component<Props, {failed: boolean}> {
    override state = {failed: false};

    static getDerivedStateFromError(): {failed: boolean} {
      return {failed: true};
    }

    override componentDidCatch(error: unknown): void {
      onError(error);
    }

    override render(): React.ReactNode {
      return this.state.failed ? null : this.props.children;
    }
  };
}
