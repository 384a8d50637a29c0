import { OPEN_GROUP, type OpenGroup } from '#core/support/protocol.js';
import { UndoHistory } from 'sortwood/history';
import { expectBoolean, expectCount, expectFields, expectList, unexpected } from './expect.js';
import type { Outline, Resolve } from './format.js';
import { kindOf } from './kinds.js';

// Undo histories, to and from records.

type History = UndoHistory<unknown>;

export function outlineHistory(history: History): Outline {
  const { length, index, limit } = history;
  const states = Array.from({ length }, (_, i) => history.at(i));
  const labels = states.map((_, i) => history.labelAt(i));
  const group = savableGroup(history);
  return {
    parts: [...states, group?.id],
    stepTo: (i) => (i === length ? '.<the open group>' : i === index ? '.present' : `.at(${i})`),
    record: (tokenOf) => [
      'UndoHistory',
      {
        states: states.map(tokenOf),
        labels: labels.map((label) => label ?? null),
        index,
        limit: limit === Infinity ? null : limit,
        group: group && { id: tokenOf(group.id), label: group.label, hasStep: group.hasStep },
      },
    ],
  };
}

/** No push could join a loaded group that was known by a symbol or the like, so that one ends. */
function savableGroup(history: History): OpenGroup | undefined {
  const group = (history as { [OPEN_GROUP]?: OpenGroup })[OPEN_GROUP];
  const id = group?.id;
  const isSavable = Object(id) === id ? kindOf(id as object) : typeof id !== 'symbol';
  return isSavable ? group : undefined;
}

export function loadHistory(saved: unknown, resolve: Resolve): History {
  const body = expectFields(saved, 'the body', ['states', 'labels', 'index', 'limit', 'group']);
  const states = expectList(body.states, '"states"').map(resolve);
  const labels = expectList(body.labels, '"labels"').map(loadLabel);
  const index = expectCount(body.index, '"index"');
  const limit = body.limit === null ? Infinity : expectCount(body.limit, '"limit"');
  const group = body.group === undefined ? undefined : loadGroup(body.group, resolve);

  const last = states.length - 1;
  if (labels.length !== states.length) throw new Error('there is not one label for each state.');
  if (index > last) throw new Error(`there is no state at index ${index}.`);
  if (last > limit) throw new Error(`there are more steps than the limit, ${limit}.`);
  if (group && (index < last || (!group.hasStep && last === limit))) {
    throw new Error('no group can be open at this point of the history.');
  }

  // A new object is pushed and then replaced, as two states in a row may be the same.
  let history: History = UndoHistory.of<unknown>(undefined, { limit });
  states.forEach((state, i) => {
    const options = {
      label: labels[i],
      group: i === last && group?.hasStep ? group.id : undefined,
    };
    history = history.push({}, options).replace(state);
    if (i === 0) history = history.clear();
  });
  if (!group || group.hasStep) return history.goTo(index);
  const options = { label: group.label, group: group.id };
  return history.push({}, options).push(history.present, options);
}

function loadGroup(saved: unknown, resolve: Resolve): OpenGroup {
  const body = expectFields(saved, '"group"', ['id', 'label', 'hasStep']);
  const id = resolve(body.id);
  if (id === undefined) throw unexpected('the id of a group', id);
  return { id, label: loadLabel(body.label), hasStep: expectBoolean(body.hasStep, '"hasStep"') };
}

function loadLabel(label: unknown): string | undefined {
  if (label == null || typeof label === 'string') return label ?? undefined;
  throw unexpected('a label to be a string or null', label);
}
