import { Bench } from 'tinybench';

export type Unit = 'ns' | 'bytes';

/** Something that contenders are compared on. The least figure is the best. */
export interface Job {
  readonly unit: Unit;
  /** Whether one turn is enough, where others get one in every round. */
  readonly once?: boolean;
  turn(): number | Promise<number>;
}

export type Jobs = Record<string, Job>;

/** A piece of work, of which only `run` is on the clock. */
export interface Batch<Result> {
  readonly operations: number;
  run(): Result;
  /** Throws unless `result` is right. */
  check(result: Awaited<Result>): void;
}

const TURN_MILLISECONDS = 20;

/** Leaves out the time that other programs take, but adds that of the engine's helper threads. */
function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** In milliseconds. */
export const now = process.env.BENCH_CLOCK === 'cpu' ? processorTime : () => performance.now();

/** A turn runs batches until its time is up. It gives their mean, so collecting garbage counts. */
export function timed<Result>(nextBatch: () => Batch<Result>, { async = false } = {}): Job {
  let batch: Batch<Result>;
  let result: Result | undefined;

  async function turn(): Promise<number> {
    const bench = new Bench({
      time: TURN_MILLISECONDS,
      iterations: 1,
      warmup: false,
      throws: true,
      now,
    });
    bench.add('turn', () => (result = batch.run()), {
      async,
      beforeEach: () => void (batch = nextBatch()),
      async afterEach() {
        batch.check(await result!);
        result = undefined;
      },
    });
    const [task] = await bench.run();
    if (task.result.state !== 'completed') throw new Error(`The turn is ${task.result.state}.`);
    return (task.result.latency.mean * 1e6) / batch.operations;
  }

  return { unit: 'ns', turn };
}

export function expectSame(actual: unknown, expected: unknown, what: string): void {
  if (actual !== expected) throw new Error(`Wrong ${what}: ${actual}, not ${expected}.`);
}

/** Puts off a costly fixture until a job needs it. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
