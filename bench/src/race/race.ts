import type { Contender } from './contender.js';
import type { Unit } from './job.js';

/** Each contender's best figure at one job. */
export interface Score {
  readonly unit: Unit;
  readonly best: Record<string, number>;
  /** Peers that threw or gave a wrong result, and so have no figure. */
  failed?: string[];
}

export interface Outcome {
  readonly rounds: number;
  readonly scores: Record<string, Score>;
}

export interface Rules {
  readonly jobs: string[];
  readonly peers: string[];
  /** Without it, rounds go on while another fits before the deadline. */
  readonly rounds?: number;
  /** The rounds that are run whatever the deadline. */
  readonly fewest?: number;
  /** On the clock of `performance.now`. */
  readonly deadline: number;
}

const MOST_ROUNDS = 25;
/** By round: a peer this many times slower than another has no more turns at that job. */
const OUT_OF_REACH = [Infinity, 8, 4, 2, 2, 1.5];

/**
 * In a round, every contender takes a turn at every job. So a slow spell of the machine falls on
 * all alike, and spoils only some of the turns at any one job.
 */
export async function race(contenders: Contender[], rules: Rules): Promise<Outcome> {
  const { jobs, peers, rounds, fewest = 3, deadline } = rules;
  const scores: Record<string, Score> = {};

  function sitsOut({ name, jobs }: Contender, job: string, round: number): boolean {
    if (!(job in jobs) || scores[job]?.failed?.includes(name)) return true;
    if (jobs[job].once) return round > 0;
    if (round === 0 || !peers.includes(name)) return false;
    const { best } = scores[job];
    const reach = OUT_OF_REACH[Math.min(round, OUT_OF_REACH.length - 1)];
    return peers.some((peer) => best[name] > reach * best[peer]);
  }

  async function takeTurn({ name, jobs, turn }: Contender, job: string): Promise<void> {
    const score = (scores[job] ??= { unit: jobs[job].unit, best: {} });
    const figure = await turn(job);
    if (typeof figure === 'number') {
      score.best[name] = Math.min(figure, score.best[name] ?? Infinity);
    } else if (peers.includes(name)) {
      delete score.best[name];
      (score.failed ??= []).push(name);
    } else throw new Error(`${name} failed at ${job}. ${figure}`);
  }

  for (let round = 0; ; round++) {
    const began = performance.now();
    const first = round % contenders.length;
    for (const job of jobs) {
      for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
        if (!sitsOut(contender, job, round)) await takeTurn(contender, job);
      }
    }
    const done = round + 1;
    const nextWouldEnd = 2 * performance.now() - began;
    const isEnough = done === MOST_ROUNDS || (done >= fewest && nextWouldEnd > deadline);
    if (rounds === undefined ? isEnough : done === rounds) return { rounds: done, scores };
  }
}
