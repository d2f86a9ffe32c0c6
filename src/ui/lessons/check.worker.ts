import { serve } from '../../workers/serve.js';

// As in the engine's worker, no chunk that loads later may need this file.
serve(import('../../teaching/judging/jobs.js').then(({ jobs }) => jobs));
