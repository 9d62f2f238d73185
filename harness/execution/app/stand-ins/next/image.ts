import {createElement, forwardRef} from 'react';
import {without} from './props.js';

interface Props {
  src?: string | {src: string};
}

const OWN_PROPS =
  'fill loader quality priority preload placeholder blurDataURL unoptimized overrideSrc onLoadingComplete layout objectFit objectPosition';

export function getImageProps(props: Props): {props: object} {
  return {props: {...without(props, OWN_PROPS), src: typeof props.src === 'object' ? props.src?.src : props.src}};
}

export default forwardRef<HTMLImageElement, Props>(function Image(props, ref) {
  return createElement('img', {...getImageProps(props).props, ref});
});
