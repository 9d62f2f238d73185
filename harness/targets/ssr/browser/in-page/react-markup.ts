/** Of a hidden element that carries late content. The app's `identifierPrefix` comes before it. */
export const SEGMENT_ID = /S:[0-9a-f]+$/;

const REACT_SCRIPT = /^(?:function )?\$R[A-Z]\b|^requestAnimationFrame\(function\(\)\{\$RT=|\$\$reactFormReplay/;

export function isReactScript(text: string): boolean {
  return REACT_SCRIPT.test(text);
}

/** Undoes what the server does to `<script` in a script and `<style` in a style, which means the same to a browser. */
export function unescapeRawText(text: string): string {
  return text.replace(
    /(<\/?)\\(?:u00([57]3)(?=cript)|([57]3) (?=tyle))/gi,
    (_, opening: string, inScript?: string, inStyle?: string) => {
      return opening + String.fromCharCode(parseInt(inScript ?? inStyle ?? '', 16));
    },
  );
}

/** The fields of server actions are numbered in the order in which their forms render. */
export function withoutActionNumbers(text: string): string {
  return text.replace(/(\$ACTION_(?:REF_)?)[\da-z]+/g, '$1');
}
