/** Gives each test file a cache of its own, so that no test touches the user's. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-cache-'));
process.env.CASTLINT_CACHE_DIR = folder;
delete process.env.CASTLINT_CACHE_MB;
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
