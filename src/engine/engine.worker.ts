import { engineJobs } from './jobs.js';
import { serve } from './worker/serve.js';

serve(engineJobs);
