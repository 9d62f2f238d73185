import {cloneElement, createElement, forwardRef, isValidElement, type MouseEvent, type ReactNode} from 'react';
import {type Href, hrefText, navigate} from './address.js';
import {without} from './props.js';

interface Props {
  href: Href;
  legacyBehavior?: boolean;
  children?: ReactNode;
  onClick?(event: MouseEvent): void;
}

export const useLinkStatus = (): {pending: boolean} => ({pending: false});

export default forwardRef<HTMLAnchorElement, Props>(function Link(props, ref) {
  const href = hrefText(props.href);
  if (props.legacyBehavior && isValidElement<{href: string}>(props.children))
    return cloneElement(props.children, {href});
  const onClick = (event: MouseEvent): void => {
    props.onClick?.(event);
    if (!event.defaultPrevented && /^[/?]/.test(href)) navigate(href);
  };
  const rest = without(props, 'as replace scroll shallow passHref prefetch locale legacyBehavior onNavigate');
  return createElement('a', {...rest, href, ref, onClick});
});
