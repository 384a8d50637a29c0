// Stands in for fast-check in a mutation run: no shrinking, and a cap on each property's cases.
import fc from 'fast-check';

const { cases } = JSON.parse(process.env.SORTWOOD_MUTATION);

export function assert(property, settings = {}) {
  const numRuns = Math.min(settings.numRuns ?? fc.readConfigureGlobal().numRuns ?? 100, cases);
  return fc.assert(property, { ...settings, numRuns, endOnFailure: true });
}

export * from 'fast-check';
export default { ...fc, assert };
