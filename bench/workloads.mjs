// Every workload by name. Each file of workloads/ describes its own, with their inputs and expected outputs.
import { formWorkloads } from './workloads/forms.mjs';
import { jsonWorkloads } from './workloads/json.mjs';
import { ruleWorkloads } from './workloads/rules.mjs';
import { shapeWorkloads } from './workloads/shapes.mjs';

export const workloads = { ...jsonWorkloads, ...shapeWorkloads, ...ruleWorkloads, ...formWorkloads };
