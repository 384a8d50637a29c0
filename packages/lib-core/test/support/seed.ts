import fc from 'fast-check';

// Every property test takes its seed from here, so that one variable replays a failure.
fc.configureGlobal({ seed: Number(process.env.SORTWOOD_SEED ?? 20261221) });
