/** Union-find. An item that was never mentioned is alone in its set. */
export class DisjointSets<Item> {
  private readonly parents = new Map<Item, Item>();

  find(item: Item): Item {
    if (this.parents.size === 0) return item;
    let root = item;
    for (let parent; (parent = this.parents.get(root)) !== undefined; root = parent) {
      // Halving the path keeps later searches short.
      const above = this.parents.get(parent);
      if (above !== undefined) this.parents.set(root, above);
    }
    return root;
  }

  join(items: readonly Item[]): void {
    for (let at = 1; at < items.length; at++) this.joinTwo(items[0]!, items[at]!);
  }

  joinTwo(a: Item, b: Item): void {
    const root = this.find(a);
    const other = this.find(b);
    if (root !== other) this.parents.set(other, root);
  }
}
