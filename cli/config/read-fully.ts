import { YamlFile } from '../../engine/match/loading/yaml-file.ts';
import type { ConfigFile } from './read.ts';
import { CONFIG_VERSION, configSchema } from './schema.ts';

export function readFully(name: string, text: string): ConfigFile {
  const file = new YamlFile(name, text);
  const data = file.read(configSchema, { name: 'configuration', version: CONFIG_VERSION });
  return { data, fail: (path, cause) => file.fail(path, cause) };
}
