import type {ReactNode} from 'react';

/** Its children stay where they are, and are compared there. */
export default function Head({children}: {children?: ReactNode}): ReactNode {
  return children;
}
