interface Node<T> {
  next?: WeakMap<object, Node<T>>;
  cached?: { value: T };
}

/**
 * Caches a value computed from parts of the state. A commit replaces the parts it changes and shares
 * the rest, so the value is computed again exactly when one of `parts` has changed.
 */
export function derived<S, T>(parts: (state: S) => object[], compute: (state: S) => T): (state: S) => T {
  const root: Node<T> = {};
  return (state) => {
    let node = root;
    for (const part of parts(state)) {
      let next = (node.next ??= new WeakMap()).get(part);
      if (!next) node.next.set(part, (next = {}));
      node = next;
    }
    return (node.cached ??= { value: compute(state) }).value;
  };
}
