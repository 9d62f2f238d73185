import {useEffect, useState} from 'react';
import {useDebounced} from '@/hooks/use-debounced';

export function SearchBox({onSearch}: {onSearch: (query: string) => void}) {
  const [text, setText] = useState('');
  const query = useDebounced(text, 300);
  useEffect(() => onSearch(query), [onSearch, query]);
  return <input type="search" value={text} onChange={event => setText(event.target.value)} />;
}
