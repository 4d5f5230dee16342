// Loaded before the specs, in each process that runs some.
import { cleanUpAfterSpec } from './scratch-book.js';

process.setSourceMapsEnabled(true);

// A bound against hangs, not a measure of speed: some specs start whole servers.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 120_000;

afterEach(cleanUpAfterSpec);
