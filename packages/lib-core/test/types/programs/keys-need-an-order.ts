import { Order, SortedMap, SortedMultiset, SortedSet, type Comparator } from 'sortwood';
import { typeOf } from './exactly.js';

interface Task {
  id: number;
  due?: Date;
}
declare const task: Task;
const compare = Order.by((each: Task) => each.id);

// @ts-expect-error An object has no natural order.
SortedMap.empty<Task, string>();
// @ts-expect-error Empty options give it none.
SortedMap.empty<Task, string>({});
// @ts-expect-error Nor does an undefined compare.
SortedMap.empty<Task, string>({ compare: undefined });
// @ts-expect-error No order.
SortedMap.of([task, 1]);
// @ts-expect-error No order.
SortedMap.from([[task, 1]]);
// @ts-expect-error No order.
SortedMap.fromSorted([[task, 1]]);
// @ts-expect-error No order.
SortedMap.groupBy([1], () => task);
// @ts-expect-error No order.
SortedMap.builder<Task, string>();
// @ts-expect-error No order.
SortedSet.empty<Task>();
// @ts-expect-error No order.
SortedSet.from([task]);
// @ts-expect-error No order.
SortedSet.fromSorted([task]);
// @ts-expect-error No order.
SortedSet.builder<Task>();
// @ts-expect-error No order.
SortedSet.of(1).map(() => task);
// @ts-expect-error No order.
SortedMultiset.from([task]);
// @ts-expect-error No order.
SortedMultiset.of(1).map(() => task);
// @ts-expect-error No order inside an array either.
SortedSet.of([1, task]);
// @ts-expect-error Null has no place.
SortedSet.of(1, null);
// @ts-expect-error Undefined has no place.
SortedSet.from([1, undefined]);
// @ts-expect-error A symbol has no place.
SortedSet.of(Symbol());
// @ts-expect-error Two kinds do not compare.
SortedSet.of(1, 'a');
// @ts-expect-error Natural order does not become an order for objects by being named.
SortedSet.from([task], { compare: Order.natural });
// @ts-expect-error Nor by being reversed.
SortedSet.from([task], { compare: Order.reverse() });
// @ts-expect-error A comparator gives a number.
SortedSet.from([1], { compare: (a, b) => a > b });
// @ts-expect-error A field that may be missing needs nullsFirst or nullsLast.
Order.by((each: Task) => each.due);

typeOf(SortedMap.from([[task, 1]], { compare })).is<SortedMap<Task, number>>();
typeOf(SortedMap.groupBy([1], () => task, { compare })).is<SortedMap<Task, number[]>>();
typeOf(SortedSet.empty({ compare })).is<SortedSet<Task>>();
typeOf(SortedSet.builder({ compare }).build()).is<SortedSet<Task>>();
typeOf(SortedSet.of(1).map(() => task, { compare })).is<SortedSet<Task>>();
typeOf(SortedSet.from([task], { compare: Order.by((each) => each.id) })).is<SortedSet<Task>>();
typeOf(SortedSet.from([1, null], { compare: Order.nullsFirst() })).is<SortedSet<number | null>>();
typeOf(SortedSet.empty<readonly [string, Date]>()).is<SortedSet<readonly [string, Date]>>();

const byDue = Order.by((each: Task) => each.due, Order.nullsLast());
typeOf(Order.chain(byDue, Order.reverse(compare))).is<Comparator<Task>>();

// A collection or view brings its own order.
declare const owners: SortedMap<Task, string>;
typeOf(SortedMap.from(owners.reversed())).is<SortedMap<Task, string>>();
typeOf(SortedSet.from(owners.keySet())).is<SortedSet<Task>>();
typeOf(SortedMultiset.from(owners.keySet())).is<SortedMultiset<Task>>();
declare const bag: SortedMultiset<Task>;
typeOf(SortedSet.from(bag)).is<SortedSet<Task>>();
