import {reduction} from '../draft.js';
import {endOf, startOf} from '../../syntax/tree.js';

/** Drops every comment but those that hold our pragmas or the compiler's. One such as `@jsxRuntime` goes if the failure stays. */
export const comments = reduction('comments', function* (draft) {
  const firstStatement = draft.file.program.body[0];
  const headerEnd = firstStatement ? startOf(firstStatement) : 0;
  const prose = (draft.file.comments ?? []).filter(
    comment => startOf(comment) > headerEnd || !/^[\s*]*@(?!jsx)\w/m.test(comment.value),
  );
  yield {batch: prose.map(comment => [{start: startOf(comment), end: endOf(comment), text: ''}]), likely: true};
});
