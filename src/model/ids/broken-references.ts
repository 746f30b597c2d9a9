import type { FieldNode, Target } from "../../../cards/define";
import { IdIndex } from "../../deck/id-index";

/** All the references to one absent or unfit entity. `card`, `slot` and `node` are those of the first. */
export interface BrokenReference {
  readonly key: number;
  card: number;
  slot: number;
  node: FieldNode;
  target: Target;
  count: number;
  /** The cards that make them. */
  readonly referrers: number[];
}

/** Of one group. Each takes some hundred bytes of the heap, which has room for no more than a few times this. */
const MOST_BROKEN = 4_000_000;

/** References in the order met. The index holds the key and the card of each. */
class Group {
  readonly index = new IdIndex();
  readonly slots: number[] = [];
  readonly nodes: FieldNode[] = [];
  readonly targets: Target[] = [];

  /** Adds one for each key, in the order first met. */
  addBrokenTo(all: BrokenReference[]): void {
    const { index } = this;
    index.seal();
    const { length, repeats } = index;
    const most = all.length + MOST_BROKEN;
    for (let entry = 0, repeat = 0; entry < length && all.length < most; entry++)
      if (entry === repeats[repeat]) repeat++;
      else all.push(this.brokenFrom(entry));
  }

  private brokenFrom(first: number): BrokenReference {
    const { slots, nodes, targets } = this;
    const { keys, cards, next } = this.index;
    const referrers = [cards[first]];
    let lead = first;
    for (let entry = next[first]; entry !== 0; entry = next[entry]) {
      referrers.push(cards[entry]);
      // The reference that the solver insists on decides how bad the lack is.
      if (nodes[lead].refers?.weak && !nodes[entry].refers?.weak) lead = entry;
    }
    const count = referrers.length;
    return {
      key: keys[first],
      card: cards[lead],
      slot: slots[lead],
      node: nodes[lead],
      target: targets[lead],
      count,
      referrers,
    };
  }
}

/** Gathers references that fail, by the entity that they name. */
export class BrokenReferences {
  private readonly groups = new Map<string, Group>();

  add(name: string, key: number, card: number, slot: number, node: FieldNode, target: Target): void {
    let group = this.groups.get(name);
    if (!group) this.groups.set(name, (group = new Group()));
    group.index.add(key, card);
    group.slots.push(slot);
    group.nodes.push(node);
    group.targets.push(target);
  }

  /** Call it once, when all are added. */
  gather(): BrokenReference[] {
    const all: BrokenReference[] = [];
    for (const group of this.groups.values()) group.addBrokenTo(all);
    return all;
  }
}
