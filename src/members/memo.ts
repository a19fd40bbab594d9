/** Remembers what is worked out for an owner, under a key of a few sizes. It forgets everything once it holds too much. */

const MOST_HELD = 4000;

interface Node<Value> {
  value?: Value;
  next?: Map<unknown, Node<Value>>;
}

export class Memo<Owner extends object, Value> {
  private roots = new WeakMap<Owner, Node<Value>>();
  private held = 0;

  of(owner: Owner, key: readonly unknown[], make: () => Value): Value {
    if (this.held > MOST_HELD) [this.roots, this.held] = [new WeakMap(), 0];
    let node = this.roots.get(owner);
    if (!node) this.roots.set(owner, (node = { value: undefined, next: undefined }));
    for (const part of key) {
      const next: Map<unknown, Node<Value>> = (node.next ??= new Map());
      node = next.get(part);
      if (!node) next.set(part, (node = { value: undefined, next: undefined }));
    }
    if (node.value === undefined) {
      node.value = make();
      this.held++;
    }
    return node.value;
  }
}
