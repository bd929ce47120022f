/** Union-find. An item that was never mentioned is alone in its set. */
export class DisjointSets<Item> {
  private readonly parents = new Map<Item, Item>();

  find(item: Item): Item {
    let root = item;
    for (let parent; (parent = this.parents.get(root)) !== undefined; root = parent) {
      // Halving the path keeps later searches short.
      const above = this.parents.get(parent);
      if (above !== undefined) this.parents.set(root, above);
    }
    return root;
  }

  join(items: readonly Item[]): void {
    if (items.length < 2) return;
    const root = this.find(items[0]!);
    for (let at = 1; at < items.length; at++) {
      const other = this.find(items[at]!);
      if (root !== other) this.parents.set(other, root);
    }
  }
}
