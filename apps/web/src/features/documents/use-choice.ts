import { useSearchParams } from 'react-router';

/** A choice of what the desk shows, kept in the address. The empty text is no choice. */
export function useChoice(name: 'compare' | 'beside' | 'since'): [string, (value: string) => void] {
  const [search, setSearch] = useSearchParams();
  function choose(value: string): void {
    const next = new URLSearchParams(search);
    if (value) next.set(name, value);
    else next.delete(name);
    setSearch(next, { replace: true, preventScrollReset: true });
  }
  return [search.get(name) ?? '', choose];
}
