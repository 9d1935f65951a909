import {
  Analysis,
  Preprocessor,
  openUnit
} from "./chunk-ADV4G4X6.js";
import {
  SyntaxParser
} from "./chunk-5JBVZTOJ.js";
import {
  DISK,
  FileLanguages,
  SourceStore,
  TARGETS,
  UnreadableSource,
  cudaTargetFor,
  discover,
  inferTargets,
  readSettings,
  targetsFor
} from "./chunk-OISVFMNS.js";
import {
  UsageError,
  counted,
  dialectFor,
  existingPath,
  forLog,
  harmless,
  isHeaderPath,
  languageOfPath,
  statOf,
  writeStream
} from "./chunk-5G3PZNLW.js";

// engine/match/lone-file.ts
var LoneFile = class {
  /** Throws `UnreadableSource`. */
  constructor(environment, path, projectFiles, flags) {
    this.environment = environment;
    this.projectFiles = projectFiles;
    this.flags = flags;
    const { fileSystem, builtinHeaders, loadGrammar } = environment;
    const sources = new SourceStore(fileSystem);
    this.source = sources.get(path);
    this.language = flags.language ?? new FileLanguages(sources, projectFiles).of(this.source);
    this.preprocessor = new Preprocessor({ fileSystem, sources, builtinHeaders, projectFiles });
    this.parser = new SyntaxParser(loadGrammar);
  }
  environment;
  projectFiles;
  flags;
  source;
  language;
  parser;
  preprocessor;
  /** A device reads the file in its own language, and a host reads OpenCL as C, as each does with a shared header. */
  languageOn({ kind }) {
    if (kind !== "host") return kind;
    return this.language === "opencl" ? "c" : this.language;
  }
  /** The parser must have been prepared for `languageOn(target)`. */
  read(target, flags = this.flags) {
    const { source, parser } = this;
    const dialect = dialectFor(this.languageOn(target), flags.standards);
    const preprocessed = this.preprocessor.run(source.path, { target, dialect, flags });
    const unit = openUnit(preprocessed, { dialect, parser, isChecked: (file) => file === source });
    return { preprocessed, analysis: new Analysis(unit, target, flags) };
  }
};

// cli/lone-file.ts
var MOST_PROBLEMS = 8;
async function openLoneFile(invocation, given) {
  const { cwd } = invocation;
  const location = existingPath(cwd, given, "file");
  if (!statOf(location)?.isFile() || !languageOfPath(location)) {
    throw new UsageError(`'${given}' is not a C, C++, OpenCL or CUDA file`);
  }
  const settings = await readSettings({ ...invocation, operands: [given] });
  const discovery = discover([given], () => false, cwd);
  const path = discovery.files[0] ?? location;
  const { choice, flags } = settings.forFile(path);
  const selected = (choice ?? inferTargets(discovery, cwd)).targets;
  try {
    return { file: new LoneFile(DISK, path, discovery.projectFiles, flags), settings, selected };
  } catch (error) {
    throw error instanceof UnreadableSource ? new UsageError(`cannot read '${given}': ${error.reason}`) : error;
  }
}
function usualTargets({ file, selected }) {
  const shared = selected.filter(({ kind }) => kind === "opencl" && isHeaderPath(file.source.path));
  return [.../* @__PURE__ */ new Set([...targetsFor(file.language, selected), ...shared])];
}
function namedTargets({ selected }) {
  const following = (target) => target.kind === "cuda" && TARGETS.includes(target) ? cudaTargetFor(selected) : target;
  return [...new Set(selected.map(following))];
}
function problemNotes(problems) {
  const notes = [...new Set(problems)];
  const more = notes.length > MOST_PROBLEMS ? [`and ${counted(notes.length - MOST_PROBLEMS, "more problem")}`] : [];
  return [...notes.slice(0, MOST_PROBLEMS), ...more];
}
function writeRemarks(lines) {
  return writeStream(process.stderr, forLog(lines.map((text) => `${harmless(text)}
`).join("")));
}

export {
  openLoneFile,
  usualTargets,
  namedTargets,
  problemNotes,
  writeRemarks
};
