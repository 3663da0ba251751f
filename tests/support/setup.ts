import fc from 'fast-check';

fc.configureGlobal({ seed: 118, numRuns: 150 });
