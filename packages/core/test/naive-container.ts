/**
 * The contract, written as plainly as possible: every `make` looks everything up again, recursively. It has
 * no plans, so nothing in it can be stale. `model.test.ts` compares the real container with it.
 *
 * A need is `{ kind, key, name }`, and a class lists its needs in `needs`. A concrete is a key or `{ factory }`.
 */

const refuse = (code) => {
  throw Object.assign(new Error(code), { code });
};

const isClass = (key) => typeof key === 'function';

export class NaiveContainer {
  bindings = new Map();
  instances = new Map();
  extenders = new Map();
  tags = [];
  hooks = [];
  rules = [];

  constructor(parent?) {
    this.lineage = [...(parent?.lineage ?? []), this];
    this.swaps = parent?.swaps ?? [];
  }

  /** The nearest container that knows the key. */
  owner(key) {
    return this.lineage.findLast(({ bindings, instances }) => bindings.has(key) || instances.has(key));
  }

  /** The key, and those that it is an alias of. */
  names(key, seen = []) {
    if (seen.includes(key)) return seen;
    const target = this.owner(key)?.bindings.get(key)?.alias;
    return target === undefined ? [...seen, key] : this.names(target, [...seen, key]);
  }

  canonical(key) {
    return this.names(key).at(-1);
  }

  bind(key, concrete, lifetime) {
    this.instances.delete(key);
    this.bindings.set(key, { concrete: concrete ?? key, lifetime, stored: [] });
  }

  alias(key, name) {
    if (this.names(key).includes(name)) refuse('IOC_CYCLE');
    this.instances.delete(name);
    this.bindings.set(name, { alias: key });
  }

  instance(key, value) {
    if (this.bindings.get(key)?.alias !== undefined) this.bindings.delete(key);
    this.forget(key);
    this.instances.set(key, value);
  }

  unbind(key) {
    this.bindings.delete(key);
    this.instances.delete(key);
  }

  forget(key) {
    this.instances.delete(key);
    const binding = this.bindings.get(key);
    if (binding?.lifetime === 'singleton') binding.stored = [];
  }

  extend(name, extender) {
    const key = this.canonical(name);
    const { lifetime, stored } = this.bindings.get(key) ?? {};
    if (this.instances.has(key)) this.instances.set(key, extender(this.instances.get(key)));
    else if (lifetime === 'singleton' && stored.length) {
      for (const kept of stored) kept.value = extender(kept.value);
      stored.applied = [...(stored.applied ?? []), extender];
    } else this.extenders.set(key, [...(this.extenders.get(key) ?? []), extender]);
  }

  tagged(tag) {
    const members = this.lineage.flatMap(({ tags }) => tags.filter((member) => member.tag === tag));
    return [...new Set(members.map(({ key }) => this.canonical(key)))];
  }

  /** The swap in force for a key. Whatever is being built remembers the answer. */
  swapOf(key, at) {
    const swap = this.swaps.findLast(
      (it) => this.lineage.includes(it.container) && this.canonical(it.key) === this.canonical(key),
    );
    at?.uses.push({ container: this, key, swap });
    return swap;
  }

  /** `at` is `{ scope, above, uses }`: the scope, the steps of the path, and what has been asked for. */
  make(key, at, params?) {
    const swap = this.swapOf(key, at);
    if (swap) return swap.value;
    const nearest = this.owner(key);
    const owner = this.lineage.findLast(({ bindings }) => bindings.has(key));
    const binding = owner?.bindings.get(key) ?? { concrete: key, lifetime: 'transient' };
    // A scope that has its own value keeps it, so that it does not change in the middle of a request.
    const inScope = at.scope && binding.stored?.some(({ scope }) => scope === at.scope);
    if (nearest?.instances.has(key) && !params && !inScope) return nearest.instances.get(key);
    if (binding.alias !== undefined) return this.make(binding.alias, this.step(key, at, params), params);
    if (params || binding.lifetime === 'transient') return this.build(key, binding.concrete, at, params);

    const scope = binding.lifetime === 'scoped' ? (at.scope ?? refuse('IOC_SCOPE')) : undefined;
    const { stored } = binding;
    const stillHolds = ({ container, key, swap }) => container.swapOf(key) === swap;
    let kept = stored.find((it) => it.scope === scope && it.uses.every(stillHolds));
    if (!kept) {
      const uses = [];
      const builder = scope?.container ?? owner;
      kept = { scope, uses, value: builder.build(key, binding.concrete, { ...at, scope, uses }) };
      for (const extender of stored.applied ?? []) kept.value = extender(kept.value);
      stored.push(kept);
    }
    at.uses.push(...kept.uses);
    return kept.value;
  }

  step(key, at, params, rule?) {
    const same = (it) => it.key === key && it.container === this && it.params === params && it.rule === rule;
    if (at.above.some(same)) refuse('IOC_CYCLE');
    return { ...at, above: [...at.above, { key, container: this, params, rule }] };
  }

  build(key, concrete, outer, params?, rule?) {
    const at = this.step(key, outer, params, rule);
    let value = this.create(key, concrete, at, params, rule ? undefined : key);
    for (const { extenders } of this.lineage)
      for (const extend of extenders.get(key) ?? []) value = extend(value);
    for (const hook of this.lineage.flatMap(({ hooks }) => hooks)) {
      if (this.canonical(hook.key) === key) hook.callback(value);
    }
    return value;
  }

  create(key, concrete, at, params, consumer) {
    if (concrete.factory)
      return concrete.factory((need) => this.need({ kind: 'key', key: need }, consumer, at), params);
    if (concrete !== key) return this.make(concrete, at, params);
    if (!isClass(key)) refuse('IOC_UNRESOLVABLE');
    return new key(...key.needs.map((need) => this.need(need, key, at, params)));
  }

  need({ kind, key, name }, consumer, at, params?) {
    if (kind === 'tagged') return this.tagged(key).map((member) => this.make(member, at));
    const wrap = (value) => (kind === 'list' ? [value] : value);
    const swap = this.swapOf(key);
    if (swap) return wrap(this.make(key, at));
    if (params && name in params) return params[name];
    this.swapOf(key, at);
    const needed = this.canonical(key);
    const rule = this.lineage
      .flatMap(({ rules }) => rules)
      .findLast((it) => this.canonical(it.consumer) === consumer && this.canonical(it.need) === needed);
    if (rule) {
      const isDefault = !rule.concrete.factory && this.canonical(rule.concrete) === needed;
      return wrap(isDefault ? this.make(needed, at) : this.build(needed, rule.concrete, at, undefined, rule));
    }
    if (kind === 'key' || this.owner(key)) return wrap(this.make(key, at));
    return kind === 'list' ? [] : undefined;
  }
}
