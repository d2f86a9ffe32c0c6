import { serve } from '../../engine/worker/serve.js';
import { jobs } from '../../teaching/checks/jobs.js';

serve(jobs);
