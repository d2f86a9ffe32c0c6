import { parentPort } from 'node:worker_threads';
import { serve, type Port } from '../workers/serve.js';
import { jobs } from '../teaching/judging/jobs.js';

serve(jobs, parentPort as unknown as Port);
