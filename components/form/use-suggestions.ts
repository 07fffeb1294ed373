import { useEffect, useState } from "react";

const pauseMs = 120;

/** The last suggestions that came from `source`, which answers `?q=` with JSON, and the text that they are for. */
export function useSuggestions<Suggestion>(
  source: string,
  text: string,
): { text: string; suggestions: Suggestion[] } | undefined {
  const [found, setFound] = useState<{ text: string; suggestions: Suggestion[] }>();
  useEffect(() => {
    if (!text) return;
    const abort = new AbortController();
    const timer = setTimeout(() => {
      fetch(`${source}?q=${encodeURIComponent(text)}`, { signal: abort.signal })
        .then((response) => response.json())
        .then((suggestions: Suggestion[]) => setFound({ text, suggestions }))
        // Suggestions are a convenience: the server reads whatever is typed.
        .catch(() => {});
    }, pauseMs);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [source, text]);
  return found;
}
