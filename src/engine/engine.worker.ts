import { serve } from './worker/serve.js';

serve(import('./jobs.js').then(({ engineJobs }) => engineJobs));
