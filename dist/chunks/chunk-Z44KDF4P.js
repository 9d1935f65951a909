// engine/preprocess/unit.ts
var NO_FLAGS = {
  standards: [],
  includePaths: [],
  systemIncludePaths: [],
  macros: [],
  forcedIncludes: [],
  strictAliasing: true
};

export {
  NO_FLAGS
};
