import { expectSame, lazy, now, timed, type Job, type Jobs, type Unit } from '../race/job.js';
import { dice } from '../race/random.js';
import { Disk } from './disk.js';
import { savers, UNDO_STEPS } from './savers.js';
import { expectTodos, todoAt, todos } from './todos.js';

const LONG_RUN = 100_000;

/** What a disk held at some moment, and each entity's revision then. */
interface Snapshot {
  readonly image: Buffer;
  readonly revisions: Int32Array;
}

export async function savingJobs(library: string, size: number): Promise<Jobs> {
  const saver = savers[library];
  const isOurs = library === 'sortwood';
  const disk = new Disk();
  const save = await saver.connect(disk);
  const revisions = new Int32Array(size);
  const below = dice();
  let state = saver.make(todos(size));

  function edit(): void {
    const index = below(size);
    state = saver.edit(state, todoAt(index, ++revisions[index]));
  }

  const snapshot = (): Snapshot => ({ image: disk.image(), revisions: revisions.slice() });

  function expectOpened(opened: unknown, { revisions }: Snapshot): void {
    expectTodos(
      saver.list(opened),
      Array.from(revisions, (revision, i) => todoAt(i, revision)),
    );
  }

  const opening = (from: () => Snapshot): Job =>
    timed(
      () => {
        const copy = new Disk(from().image);
        return {
          operations: 1,
          run: () => saver.open(copy),
          check: (opened) => expectOpened(opened, from()),
        };
      },
      { async: true },
    );

  // Our log gets each step. For the others, only the last save leaves a trace.
  await save(state);
  let editBytes = 0;
  for (let step = 1; step <= UNDO_STEPS; step++) {
    edit();
    const before = disk.written;
    if (isOurs || step === UNDO_STEPS) await save(state);
    editBytes = Math.max(editBytes, disk.written - before);
  }
  const start = snapshot();

  const open = opening(() => start);
  if (library === 'codec.parse') return { open };

  const common: Jobs = {
    'edit-bytes': { unit: 'bytes', once: true, turn: () => editBytes },
    edit: timed(
      () => {
        edit();
        const before = disk.written;
        // Reading it all back after each edit would take hours. The long run ends by doing so.
        return {
          operations: 1,
          run: () => save(state),
          check: () => expectSame(disk.written > before, true, 'saving'),
        };
      },
      { async: true },
    ),
    open,
  };
  if (!isOurs) return common;

  let fullest = start;

  /** Edits and saves with no rest, and goes on past `LONG_RUN` if the log has yet to be folded. */
  const longRun = lazy(async () => {
    // Storage and memory climb until each fold, so what should level off is their peaks.
    const peaks = { storage: [0, 0], memory: [0, 0] };
    const weighEvery = Math.max(2500, size / 50);
    const atStart = disk.heapBeside();
    let [edits, total, pause, fullestBytes] = [0, 0, 0, 0];
    while (edits < LONG_RUN || pause === 0) {
      edit();
      const [began, heldBefore] = [now(), disk.held];
      await save(state);
      const time = (now() - began) * 1e6;
      total += time;
      const wasFolded = disk.held < heldBefore;
      if (wasFolded) pause = Math.max(pause, time);
      if (disk.held > 1.05 * fullestBytes) [fullest, fullestBytes] = [snapshot(), disk.held];

      const half = edits++ < LONG_RUN / 2 ? 0 : 1;
      const heap = edits % weighEvery === 0 ? disk.heapBeside() : 0;
      peaks.storage[half] = Math.max(peaks.storage[half], disk.held);
      peaks.memory[half] = Math.max(peaks.memory[half], heap);
    }
    expectOpened(await saver.open(new Disk(disk.image())), snapshot());
    return { ...peaks, atStart, pause, mean: total / edits };
  });

  const ofLongRun = (
    unit: Unit,
    pick: (run: Awaited<ReturnType<typeof longRun>>) => number,
  ): Job => ({
    unit,
    once: true,
    turn: async () => pick(await longRun()),
  });
  const openFullest = opening(() => fullest);

  return {
    // These come first, while the heap holds nothing of other jobs.
    'edit-with-folds': ofLongRun('ns', ({ mean }) => mean),
    'longest-fold': ofLongRun('ns', ({ pause }) => pause),
    'storage-first-half': ofLongRun('bytes', ({ storage }) => storage[0]),
    'storage-second-half': ofLongRun('bytes', ({ storage }) => storage[1]),
    'memory-at-start': ofLongRun('bytes', ({ atStart }) => atStart),
    'memory-first-half': ofLongRun('bytes', ({ memory }) => memory[0]),
    'memory-second-half': ofLongRun('bytes', ({ memory }) => memory[1]),
    ...common,
    'open-fullest-log': { unit: 'ns', once: true, turn: () => longRun().then(openFullest.turn) },
  };
}
