// A change anywhere in a section has all its blocks checked again: after each round of formatting, and after each key.
// Most of its drawings are the same as before, so each engine remembers what it made of the last few.
import type { Context } from '../engine/types';
import type { PartRepair } from './report/part-repair';

/** The characters of drawing that one engine remembers: about a hundred drawings of ordinary size. */
const MOST_REMEMBERED = 200_000;

const byEngine = new WeakMap<Context, { repairs: Map<string, PartRepair[]>; size: number }>();

/** What `repair` gives, or gave before. `key` has to tell all that the result depends on, apart from the options. */
export function recentOr(context: Context, key: string, repair: () => PartRepair[]): PartRepair[] {
  let recent = byEngine.get(context);
  if (!recent || recent.size > MOST_REMEMBERED) byEngine.set(context, (recent = { repairs: new Map(), size: 0 }));
  let parts = recent.repairs.get(key);
  if (!parts) {
    recent.repairs.set(key, (parts = repair()));
    recent.size += key.length;
  }
  return parts;
}
