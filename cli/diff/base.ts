/**
 * Finds the commit to compare with. A shallow clone hides the parents of its oldest commits from `rev-parse`, but the
 * commits still name them, so `^` and `~` are followed by hand and whatever is missing is fetched.
 */
import { UsageError } from '../errors.ts';
import type { Git } from './git.ts';

const REMOTE = 'origin';
const FULL_HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/i;
const NAME_AND_STEPS = /^([^~^]+)((?:[~^]\d*)*)$/;
/** Each may cost a fetch. */
const MOST_STEPS = 100;

/** Where `reference` and the checked-out commit parted, or `reference` itself if git cannot tell. */
export function findBase(git: Git, reference: string): string {
  if (reference.startsWith('-')) throw refusal(reference, "a commit's name cannot start with a dash");
  if (/^(?!.*:).*\.\./.test(reference)) throw refusal(reference, 'name one commit, not a range');
  const isShallow = git.bytes('rev-parse', '--is-shallow-repository').toString().trim() === 'true';
  const commit = localCommit(git, reference) ?? (isShallow ? reachInShallowClone(git, reference) : undefined);
  if (commit === undefined) throw refusal(reference, 'no such commit here; check the name, or fetch it first');
  // During a merge, the files on disk descend from both sides.
  const heads = localCommit(git, 'MERGE_HEAD') ? ['HEAD', 'MERGE_HEAD'] : ['HEAD'];
  return git.answer('merge-base', commit, ...heads) ?? commit;
}

function refusal(reference: string, cause: string): UsageError {
  return new UsageError(`--diff '${reference}': ${cause}`);
}

function localCommit(git: Git, name: string): string | undefined {
  const found = git.answer('rev-parse', '--verify', '--quiet', `${name}^{commit}`);
  return found !== undefined && FULL_HASH.test(found) ? found : undefined;
}

function reachInShallowClone(git: Git, reference: string): string | undefined {
  const [, name, steps = ''] = NAME_AND_STEPS.exec(reference) ?? [];
  if (name === undefined || /^0+$/.test(name)) return undefined;
  const lacking = (cause: string): UsageError =>
    refusal(reference, `not in this shallow clone, and ${cause}; fetch it first, or clone with more history`);
  const fromRemote = (...words: string[]): string => {
    const { output, failure } = git.run('-c', 'gc.auto=0', '-c', 'maintenance.auto=false', ...words);
    if (failure !== undefined) throw lacking(`fetching from ${REMOTE} failed (${failure})`);
    return output.toString();
  };
  // Fetching a commit that is here already would cut off the history behind it.
  const obtain = (hash: string): string => {
    if (!localCommit(git, hash)) fromRemote('fetch', '--depth=1', '--no-tags', '--recurse-submodules=no', REMOTE, hash);
    const commit = localCommit(git, hash);
    if (commit === undefined) throw lacking(`${REMOTE} has no such commit`);
    return commit;
  };
  const remoteHash = (): string => {
    const candidates = remoteNames(name);
    const listed = fromRemote('ls-remote', REMOTE, ...candidates).split('\n');
    const line = candidates.map((ref) => listed.find((each) => each.endsWith(`\t${ref}`))).find(Boolean);
    if (line === undefined) throw lacking(`${REMOTE} has no such branch or tag (a hash must be given in full)`);
    return line.slice(0, line.indexOf('\t'));
  };

  let commit = localCommit(git, name) ?? obtain(FULL_HASH.test(name) ? name : remoteHash());
  for (const [, sign, digits] of steps.matchAll(/([~^])(\d*)/g)) {
    const number = Number(digits || 1);
    const [count, parent] = sign === '~' ? [number, 1] : [Math.min(number, 1), number];
    if (count > MOST_STEPS) throw lacking('too far back to fetch one commit at a time');
    for (let step = 0; step < count; step++) {
      const hash = parentsOf(git, commit)[parent - 1];
      if (hash === undefined) throw refusal(reference, `commit ${commit.slice(0, 12)} has no such parent`);
      commit = obtain(hash);
    }
  }
  return commit;
}

/** What the remote may call `name`, in the order that git tries. */
function remoteNames(name: string): string[] {
  const branch = new RegExp(`^(?:refs/)?(?:remotes/)?${REMOTE}/(.+)`).exec(name)?.[1];
  if (branch !== undefined) return [branch === 'HEAD' ? branch : `refs/heads/${branch}`];
  return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}

function parentsOf(git: Git, commit: string): string[] {
  const [header = ''] = git.bytes('cat-file', 'commit', commit).toString().split('\n\n', 1);
  return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}
