import { TextCache } from '../value/cache.js';
import { ADVANCED } from './flags.js';
import { Regexp } from './regexp.js';

const caches = new Map<number, TextCache<Regexp>>();

/** Remembers recent expressions, so callers need not. */
export function compileRegexp(pattern: string, flags = ADVANCED): Regexp {
  let cache = caches.get(flags);
  if (!cache) caches.set(flags, (cache = new TextCache(256, (source) => new Regexp(source, flags))));
  return cache.get(pattern);
}
