import type { Invocation } from '../arguments/commands.ts';
import type { ExitStatus } from '../errors.ts';

export declare function run(invocation: Invocation): Promise<ExitStatus>;
