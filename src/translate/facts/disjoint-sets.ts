/** Union-find. An item that was never mentioned is alone in its set. */
export class DisjointSets<Item> {
  private readonly parents = new Map<Item, Item>();

  find(item: Item): Item {
    let root = item;
    while (this.parents.has(root)) root = this.parents.get(root)!;
    for (let at = item; at !== root;) {
      const parent = this.parents.get(at)!;
      this.parents.set(at, root);
      at = parent;
    }
    return root;
  }

  join(items: readonly Item[]): void {
    for (const item of items) {
      const [root, other] = [this.find(items[0]!), this.find(item)];
      if (root !== other) this.parents.set(other, root);
    }
  }
}
