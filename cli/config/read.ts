/** Reads a `castlint.yaml` quickly if it is plainly written and surely right, and else with the YAML library and zod. */
import type { DataFile } from '../../engine/match/loading/data-file.ts';
import { RuleError } from '../../engine/match/rule.ts';
import { type JsonSchema, surelyFits } from './fits.ts';
import { readPlainYaml } from './plain-yaml.ts';
import type { ConfigData } from './schema.ts';

export interface ConfigFile extends Pick<DataFile, 'fail'> {
  readonly data: ConfigData;
}

/** `quickSchema` is undefined where there is no bundle to carry it. */
export async function readConfigFile(
  name: string,
  text: string,
  quickSchema: JsonSchema | undefined,
): Promise<ConfigFile> {
  const plain = quickSchema && readPlainYaml(text);
  if (!plain || !surelyFits(plain.data, quickSchema)) return (await import('./read-fully.ts')).readFully(name, text);
  return {
    data: plain.data as ConfigData,
    fail: (path, cause): never => {
      throw new RuleError({ file: name, line: plain.lineOf(path) }, cause);
    },
  };
}
