import { serve } from '../workers/serve.js';

serve(import('./jobs.js').then(({ engineJobs }) => engineJobs));
