import { type Drawing, type Rail, railOf } from '../link/model';

/** The rails from left to right, as far as the rows tell. Gives nothing if two rails cross. */
export function orderRails({ rails, anchors }: Drawing): Rail[] | undefined {
  const waiting = new Map(rails.map((rail) => [rail, 0]));
  const followers = new Map<Rail, Rail[]>(rails.map((rail) => [rail, []]));
  for (const inRow of anchors) {
    for (let at = 1; at < inRow.length; at++) {
      const rail = railOf(inRow[at]);
      followers.get(railOf(inRow[at - 1]))?.push(rail);
      waiting.set(rail, (waiting.get(rail) as number) + 1);
    }
  }
  const order = rails.filter((rail) => waiting.get(rail) === 0);
  for (const rail of order) {
    for (const follower of followers.get(rail) as Rail[]) {
      waiting.set(follower, (waiting.get(follower) as number) - 1);
      if (waiting.get(follower) === 0) order.push(follower);
    }
  }
  return order.length === rails.length ? order : undefined;
}
