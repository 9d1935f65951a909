/** stb keeps each implementation behind a macro, so a project that uses it has one small .c file per library. */
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The lines before each library's `#include`, where they are not just `#define <NAME>_IMPLEMENTATION`. */
const PREAMBLES: Readonly<Record<string, readonly string[]>> = {
  stb: ['#define STB_DEFINE'],
  stb_easy_font: [],
  stb_vorbis: [],
  // These three do not compile until the user has chosen their settings.
  stb_connected_components: [
    '#define STB_CONNECTED_COMPONENTS_IMPLEMENTATION',
    '#define STBCC_GRID_COUNT_X_LOG2 10',
    '#define STBCC_GRID_COUNT_Y_LOG2 10',
  ],
  stb_tilemap_editor: [
    '#include <stddef.h>',
    'void STBTE_DRAW_RECT(int, int, int, int, unsigned);',
    'void STBTE_DRAW_TILE(int, int, unsigned short, int, float *);',
    '#define STB_TILEMAP_EDITOR_IMPLEMENTATION',
  ],
  stb_voxel_render: ['#define STB_VOXEL_RENDER_IMPLEMENTATION', '#define STBVOX_CONFIG_MODE 0'],
  // Its implementation is a template over the user's own string type and layout functions, so it stays off.
  stb_textedit: [],
};

export function writeStbSources(root: string): void {
  for (const header of readdirSync(root).filter((name) => name.endsWith('.h'))) {
    const library = basename(header, '.h');
    const preamble = PREAMBLES[library] ?? [`#define ${library.toUpperCase()}_IMPLEMENTATION`];
    writeFileSync(join(root, `${library}.c`), [...preamble, `#include "${header}"`, ''].join('\n'));
  }
}
