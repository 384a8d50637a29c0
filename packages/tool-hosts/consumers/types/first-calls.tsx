/* eslint-disable @typescript-eslint/no-unused-expressions */
// What someone who knows Map, Set and arrays types first. After `//=` comes the call's type, and
// after `//!` what the first line of its error must say.
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { memoGroupBy } from 'sortwood/memo';

interface User {
  id: number;
  name: string;
  born?: Date;
}
declare const users: User[];
declare const map: SortedMap<number, string>;
declare const tags: SortedSet<string>;
declare const bag: SortedMultiset<string>;
declare const people: SortedSet<User>;
declare const owners: SortedMap<User, string>;
declare const setLike: { size: number; has(tag: string): boolean; keys(): Iterator<string> };
const compare = Order.by((user: User) => user.id);

SortedMap.from(users.map((user) => [user.id, user])); //= SortedMap<number, User>
SortedMap.from(users.map((user) => [user, user.id]), { compare }); //= SortedMap<User, number>
SortedMap.from(users.map((user) => [user.id, 0]), { compare: (a, b) => b - a }); //= SortedMap<number, number>
SortedMap.from(users.map((user) => [user.id, 0]), { compare: Order.reverse() }); //= SortedMap<number, number>
SortedMap.from(users.map((user) => [user.id, 0]), {}); //= SortedMap<number, number>
SortedMap.from(users.flatMap((user) => [[user.name, user.id]])); //= SortedMap<string, number>
SortedMap.from(Array.from(tags, (tag, index) => [tag, index])); //= SortedMap<string, number>
SortedMap.from(tags.toArray((tag) => [tag, tag.length])); //= SortedMap<string, number>
SortedMap.from(users.length ? users.map((user) => [user.id, user]) : []); //= SortedMap<number, User>
SortedMap.from([...map, [0, 'none']]); //= SortedMap<number, string>
SortedMap.from([[1, 'a'], [2, null]]); //= SortedMap<number, string | null>
SortedMap.from([[1, { id: 1 }], [2, { id: 2, done: true }]]).get(1)?.done; //= boolean | undefined
SortedMap.from<number, User>(users.map((user) => [user.id, user])); //= SortedMap<number, User>
SortedMap.from<User, string>(owners.reversed()); //= SortedMap<User, string>
SortedMap.from(Object.entries({ oak: 1 })); //= SortedMap<string, number>
SortedMap.from(users.entries()); //= SortedMap<number, User>
SortedMap.from(new Map([[1, 'a']])); //= SortedMap<number, string>
SortedMap.from(new Map(users.map((user) => [user.id, user]))); //= SortedMap<number, User>
SortedMap.fromSorted(users.map((user) => [user.id, user])); //= SortedMap<number, User>
SortedMap.groupBy(users, (user) => user.name); //= SortedMap<string, User[]>
SortedSet.from(users.map((user) => user.name)); //= SortedSet<string>
SortedSet.from(users, { compare: (a, b) => a.id - b.id }); //= SortedSet<User>
SortedSet.from(map.keys()); //= SortedSet<number>
SortedSet.from('text'); //= SortedSet<string>
SortedSet.from(map); //= SortedSet<Entry<number, string>>
SortedSet.from<User>(people); //= SortedSet<User>

map.setAll(users.map((user) => [user.id, user.name])); //= SortedMap<number, string>
map.toBuilder().setAll(users.map((user) => [user.id, user.name])).build(); //= SortedMap<number, string>
map.union(new Map([[1, 'a']])); //= SortedMap<number, string>
map.union(SortedMap.empty()); //= SortedMap<number, string>
map.union(users.map((user) => [user.id, user.name]), (a, b) => a + b); //= SortedMap<number, string>
map.symmetricDifference([[1, 'a']]); //= SortedMap<number, string>
map.intersection(new Set([1])); //= SortedMap<number, string>
map.intersection(users.map((user) => [user.id, user])); //= SortedMap<number, string>
map.intersection(users.map((user) => [user.id, user]), (_, user) => user); //= SortedMap<number, User>
map.difference(new Map([[1, true]])); //= SortedMap<number, string>
map.diff(new Map([[1, 'a']])); //= Change<number, string>[]
map.reversed().equals(users.map((user) => [user.id, user.name])); //= boolean
tags.union(setLike).intersection(setLike).difference(setLike).symmetricDifference(setLike); //= SortedSet<string>
[tags.isSubsetOf(setLike), tags.isSupersetOf(setLike), tags.isDisjointFrom(setLike)]; //= boolean[]
tags.intersection(new Map([['a', 1]]).keys()); //= SortedSet<string>

new Map(map); //= Map<number, string>
new Set(tags); //= Set<string>
Object.fromEntries(map); //= { [k: string]: string; }
[...map.values()]; //= string[]
tags.map((tag) => tag.length); //= SortedSet<number>
tags.toArray((tag, index) => <li key={index}>{tag}</li>); //= Element[]
map.toArray((name, id) => ({ id, name })); //= { id: number; name: string; }[]
people.rangeBy((user) => user.name, { prefix: 'A' }); //= SortedSetView<User>
people.rangeBy((user) => user.name, { prefix: 'A' }, Order.reverse()); //= SortedSetView<User>
people.rangeBy((user) => user.id, { gte: 1, lt: users[0]?.id }, Order.reverse()); //= SortedSetView<User>
people.rangeBy((user) => user, { gte: users[0] }, compare); //= SortedSetView<User>
people.rangeBy((user) => user.born, { lt: new Date() }, Order.nullsLast()); //= SortedSetView<User>
people.rangeBy((user) => [user.name, user.id], { prefix: ['Ada'] }); //= SortedSetView<User>

people.rangeBy((user) => user.id, { gte: '1' }); //! 'string'
new SortedMap(); //! SortedMap.empty
new SortedMap<string, number>(); //! SortedMap.empty
new SortedMap([[1, 'a']]); //! SortedMap.from
new SortedSet([1, 2]); //! SortedSet.from
new SortedMultiset(); //! SortedMultiset.empty
SortedMap.from({ oak: 1 }); //! Object.entries
SortedMap.from(users); //! [key, value] pairs
SortedMap.from(users.map((user) => [user, 1])); //! pass { compare }
SortedMap.fromSorted(new Map([[users[0], 1]])); //! pass { compare }
SortedMap.of([users[0], 1]); //! pass { compare }
SortedMap.empty<User, string>(); //! pass { compare }
SortedMap.builder<User, string>(); //! pass { compare }
SortedMap.groupBy(users, (user) => user); //! pass { compare }
SortedSet.from([{ id: 1 }]); //! pass { compare }
SortedSet.from(users); //! pass { compare }
SortedSet.from<User>([...users]); //! pass { compare }
SortedSet.from(new Set(users)); //! pass { compare }
SortedSet.from([1, null]); //! pass { compare }
SortedSet.fromSorted(users); //! pass { compare }
SortedSet.of({ id: 1 }); //! pass { compare }
SortedSet.of(...users); //! pass { compare }
SortedSet.empty<User>(); //! pass { compare }
SortedMultiset.from(users); //! pass { compare }
memoGroupBy((user: User) => user); //! pass { compare }
Order.by((user: User) => user.born); //! pass a comparator
people.rangeBy((user) => user, {}); //! pass a comparator
tags.map((tag) => <li>{tag}</li>); //! toArray
tags.map((tag) => { return <li>{tag}</li>; }); //! toArray
tags.map((tag, index) => <li key={index}>{tag}</li>); //! toArray
bag.reversed().map((tag) => ({ tag })); //! toArray
tags.intersection(new Map([['a', 1]])); //! Items<
map.difference([1, 2]); //! MapOrSetOfKeys
